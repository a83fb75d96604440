package org.haulberg.solver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;

/**
 * The data of a game under the tender rule, open to change: {@link #build} it, alter it, and build it again. Arrays have
 * one value a period. {@link TenderGames} draws recipes, and {@link TenderChanges} has the usual alterations.
 */
public final class TenderRecipe {
    /** A plant. */
    public static final class Plant {
        public String id;
        public double[] capacity;
        public double[] productionCost;
        public double[] holdingCost;
        public double initialStock;
        public double closingStock;
    }

    /** A carrier; its fleet is infinite where it has no limit. */
    public static final class Carrier {
        public String id;
        public String owner;
        public double costFactor = 1;
        public double handlingCost;
        public double maxMarkup = GameBuilder.DEFAULT_MAX_MARKUP;
        public double serviceFactor = 1;
        public double[] fleet;
    }

    /** A market; its sourcing has each plant's shares, and is empty or 0 where the shipper is free. */
    public static final class Market {
        public final Map<String, double[]> sourcing = new LinkedHashMap<>();
        public String id;
        public DemandCurve curve;
        public double priceSensitivity;
        public double elasticity;
        public double[] potentialDemand;
        public double[] price;
    }

    /** A two-way arc, which costs each carrier its cost factor times {@code cost}. */
    public record Arc(String from, String to, double cost) {}

    /**
     * A listed lane cost.
     *
     * @param cost infinite where the lane is closed
     * @param serviceFactor NaN for the carrier's own
     */
    public record LaneCost(String plant, String market, String carrier, double[] cost, double serviceFactor) {}

    public final List<Plant> plants = new ArrayList<>();
    public final List<Carrier> carriers = new ArrayList<>();
    public final List<Market> markets = new ArrayList<>();
    public final List<Arc> arcs = new ArrayList<>();
    /** Of two entries for one lane and carrier, the later holds. */
    public final List<LaneCost> laneCosts = new ArrayList<>();

    public final Periods periods;
    public double costSpread = GameBuilder.DEFAULT_COST_SPREAD;

    /** An empty recipe. */
    public TenderRecipe(Periods periods) {
        this.periods = periods;
    }

    /** A new array with the same value for every period. */
    public double[] always(double value) {
        double[] values = new double[periods.count()];
        Arrays.fill(values, value);
        return values;
    }

    /** The game as the recipe stands. */
    public Game build() {
        GameBuilder game = Game.over(periods).rule(MarketRule.TENDER).costSpread(costSpread);
        for (int index = 0; index < arcs.size(); index++) {
            Arc arc = arcs.get(index);
            game.arc("a" + index, arc.from(), arc.to(), true, arc.cost());
        }
        plants.forEach(plant -> add(plant, game));
        carriers.forEach(carrier -> add(carrier, game));
        markets.forEach(market -> add(market, game));
        Map<List<String>, LaneCost> latest = new LinkedHashMap<>();
        laneCosts.forEach(lane -> latest.put(List.of(lane.plant(), lane.market(), lane.carrier()), lane));
        latest.values().forEach(lane -> add(lane, game));
        return game.build();
    }

    private void add(Plant plant, GameBuilder game) {
        game.plant(plant.id, 0, 0, 0).stock(plant.id, plant.initialStock, plant.closingStock);
        for (int period = 0; period < periods.count(); period++) {
            game.capacity(plant.id, period, plant.capacity[period])
                    .productionCost(plant.id, period, plant.productionCost[period])
                    .holdingCost(plant.id, period, plant.holdingCost[period]);
        }
    }

    private void add(Carrier carrier, GameBuilder game) {
        game.carrier(carrier.id, carrier.costFactor)
                .owner(carrier.id, carrier.owner)
                .handlingCost(carrier.id, carrier.handlingCost)
                .maxMarkup(carrier.id, carrier.maxMarkup)
                .serviceFactor(carrier.id, carrier.serviceFactor);
        for (int period = 0; period < periods.count(); period++) {
            game.fleet(carrier.id, period, carrier.fleet[period]);
        }
    }

    private void add(Market market, GameBuilder game) {
        game.market(market.id, market.priceSensitivity, 0)
                .demandCurve(market.id, market.curve)
                .elasticity(market.id, market.elasticity);
        for (int period = 0; period < periods.count(); period++) {
            game.potentialDemand(market.id, period, market.potentialDemand[period])
                    .price(market.id, period, market.price[period]);
            for (Map.Entry<String, double[]> share : market.sourcing.entrySet()) {
                game.sourcing(share.getKey(), market.id, period, share.getValue()[period]);
            }
        }
    }

    private void add(LaneCost lane, GameBuilder game) {
        game.laneCost(lane.plant(), lane.market(), lane.carrier(), lane.cost()[0]);
        for (int period = 1; period < periods.count(); period++) {
            if (lane.cost()[period] != lane.cost()[0]) {
                game.laneCost(lane.plant(), lane.market(), lane.carrier(), period, lane.cost()[period]);
            }
        }
        if (!Double.isNaN(lane.serviceFactor())) {
            game.laneServiceFactor(lane.plant(), lane.market(), lane.carrier(), lane.serviceFactor());
        }
    }
}
