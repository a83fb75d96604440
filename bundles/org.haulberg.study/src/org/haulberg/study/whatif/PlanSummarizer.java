package org.haulberg.study.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Markets;
import org.haulberg.game.Plants;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.result.LaneAwards;
import org.haulberg.study.whatif.PlanSummary.CarrierTotal;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;
import org.haulberg.study.whatif.PlanSummary.Sale;
import org.haulberg.study.whatif.PlanSummary.ShipperTotal;

/** Makes the {@link PlanSummary} of a result. */
public final class PlanSummarizer {
    private final Totals totals;
    private final Game game;
    private final Equilibrium plan;
    private final int periods;
    private final double[] leftOut;

    private PlanSummarizer(Totals totals) {
        this.totals = totals;
        game = totals.game();
        plan = totals.result().equilibrium();
        periods = game.periods().count();
        leftOut = new double[game.carriers().count()];
    }

    /** The summary of the result behind these totals. */
    public static PlanSummary of(Totals totals) {
        return new PlanSummarizer(totals).summary();
    }

    private PlanSummary summary() {
        List<Haul> hauls = new ArrayList<>();
        for (int lane = 0; lane < game.lanes().count(); lane++) {
            if (plan.uses(lane)) {
                addHauls(lane, hauls);
                addLeftOut(lane);
            }
        }
        return new PlanSummary(
                game.rule() == MarketRule.TENDER,
                new ShipperTotal(
                        ShipperFigures.NPV.value(totals, 0),
                        ShipperFigures.FREIGHT_COST.value(totals, 0),
                        ShipperFigures.SERVICE_COST.value(totals, 0),
                        ShipperFigures.PRODUCTION_COST.value(totals, 0),
                        ShipperFigures.HOLDING_COST.value(totals, 0)),
                IntStream.range(0, game.carriers().count())
                        .mapToObj(this::carrier)
                        .toList(),
                IntStream.range(0, game.markets().count() * periods)
                        .mapToObj(cell -> sale(cell / periods, cell % periods))
                        .toList(),
                IntStream.range(0, game.plants().count()).mapToObj(this::output).toList(),
                List.copyOf(hauls),
                InputTerms.of(game));
    }

    private CarrierTotal carrier(int carrier) {
        return new CarrierTotal(
                game.carriers().id(carrier),
                game.carriers().ownerId(game.carriers().owner(carrier)),
                CarrierFigures.NPV.value(totals, carrier),
                mean(period -> CarrierFigures.VOLUME.value(totals, carrier, period)),
                CarrierFigures.MEAN_RATE.value(totals, carrier),
                leftOut[carrier],
                game.rule() == MarketRule.TENDER ? CarrierFigures.FLEET_USE.value(totals, carrier) : Double.NaN);
    }

    private void addLeftOut(int lane) {
        for (int period = 0; period < periods; period++) {
            for (RestrictedTender tender : plan.tenders(lane, period)) {
                tender.without().forEach(carrier -> leftOut[carrier] += tender.volume() / periods);
            }
        }
    }

    /** The surplus is the area between the demand curve and the price. */
    private Sale sale(int market, int period) {
        Markets markets = game.markets();
        double demand = plan.demand(market, period);
        double price = demand > 0 ? plan.price(market, period) : 0;
        double surplus = switch (markets.curve(market)) {
            case LINEAR -> demand * demand / (2 * markets.priceSensitivity(market));
            case CONSTANT_ELASTICITY -> price * demand / (markets.elasticity(market) - 1);
            case FIXED_PRICE, FIXED_QUANTITY -> Double.NaN;
        };
        double weight = game.periods().weight(period);
        return new Sale(markets.id(market), period, demand / periods, weight * demand, price, weight * surplus);
    }

    private Output output(int plant) {
        Plants plants = game.plants();
        return new Output(
                plants.id(plant),
                mean(period -> plan.production(plant, period)),
                presentValue(period -> plants.productionCost(plant, period) * plan.production(plant, period)),
                mean(period -> plants.productionCost(plant, period)),
                mean(period -> plants.capacity(plant, period)));
    }

    private void addHauls(int lane, List<Haul> hauls) {
        Lanes lanes = game.lanes();
        double[][] ownCosts = new double[periods][];
        if (game.rule() == MarketRule.TENDER) {
            Arrays.setAll(ownCosts, new LaneAwards(plan, lane)::ownCosts);
        }
        for (int nth = 0; nth < lanes.bidCount(lane); nth++) {
            int position = nth;
            int bid = lanes.firstBid(lane) + nth;
            IntToDoubleFunction paid = period -> perUnit(bid, period, plan.rate(bid, period));
            double volume = mean(period -> plan.volume(bid, period));
            if (mean(period -> game.carriers().fleet(lanes.carrier(bid), period)) > 0) {
                hauls.add(new Haul(
                        game.plants().id(lanes.plant(lane)),
                        game.markets().id(lanes.market(lane)),
                        game.carriers().id(lanes.carrier(bid)),
                        volume,
                        volume > 0 ? mean(paid) / volume : 0,
                        presentValue(period -> plan.volume(bid, period)),
                        presentValue(period -> lanes.serviceFactor(bid, period) * paid.applyAsDouble(period)),
                        presentValue(period -> ownCosts[period] == null
                                ? perUnit(bid, period, lanes.cost(bid, period))
                                : ownCosts[period][position]),
                        IntStream.range(0, periods)
                                .mapToDouble(period -> lanes.cost(bid, period))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0)));
            }
        }
    }

    /** The bid's volume times an amount that need not exist where nothing is hauled. */
    private double perUnit(int bid, int period, double amount) {
        return Double.isFinite(amount) ? amount * plan.volume(bid, period) : 0;
    }

    private double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int period = 0; period < periods; period++) {
            sum += value.applyAsDouble(period);
        }
        return sum / periods;
    }

    private double presentValue(IntToDoubleFunction value) {
        double sum = 0;
        for (int period = 0; period < periods; period++) {
            sum += game.periods().weight(period) * value.applyAsDouble(period);
        }
        return sum;
    }
}
