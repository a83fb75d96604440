package org.haulberg.fit.history;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.haulberg.fit.internal.Digits;
import org.haulberg.fit.internal.ScenarioDraft;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.scenario.SourcingShare;

/** Builds the scenario of a history: its lanes' costs, and each period's quantities and sources as they were. */
final class FittedScenario {
    /** A share moves with a cost to the power of 1/spread, which can be 1,000. */
    private static final int COST_DIGITS = 12;
    /** More than a lane's volume has, so that a sum of those stays exact. */
    private static final int SUM_DIGITS = 15;

    private static final int MEAN_DIGITS = 4;

    private final History.Rows rows;
    private final Scenario scenario;
    private final ScenarioDraft draft;

    FittedScenario(History history, Timeline timeline) {
        rows = history.rows();
        scenario = ScenarioDraft.underTender(Names.stem(history.source().file()));
        scenario.setMoneyUnit(
                history.units().money().isEmpty() ? null : history.units().money());
        scenario.setQuantityUnit(
                history.units().quantity().isEmpty() ? null : history.units().quantity());
        scenario.setTimeUnit(timeline.unit().word());
        scenario.getHorizon().setEnd(timeline.count());
        scenario.getHorizon().setStartDate(timeline.start(0));
        draft = new ScenarioDraft(scenario);
    }

    Scenario scenario() {
        return scenario;
    }

    Plant plant(int lane) {
        return draft.plant(rows.places().get(rows.bids().origin(lane)));
    }

    Market market(int lane) {
        return draft.market(rows.places().get(rows.bids().destination(lane)));
    }

    void addCosts(FittedCosts costs, double maxMarkup) {
        for (int bid = 0; bid < rows.bids().count(); bid++) {
            int lane = rows.bids().lane(bid);
            Carrier carrier = draft.carrier(rows.carriers().get(rows.bids().carrier(bid)));
            carrier.setMaxMarkup(maxMarkup);
            draft.laneCost(plant(lane), market(lane), carrier, Digits.rounded(costs.cost(bid), COST_DIGITS))
                    .setServiceFactor(Digits.rounded(costs.serviceFactor(bid), COST_DIGITS));
        }
    }

    /** Fixes each market's quantity and sources, and gives each plant its highest output as its capacity. */
    void addQuantities(PeriodFlows flows) {
        Map<Plant, Map<Integer, Double>> outputs = new LinkedHashMap<>();
        Map<Market, Map<Integer, Double>> demands = new LinkedHashMap<>();
        for (int flow = 0; flow < flows.count(); flow++) {
            SourcingShare source = ScenarioFactory.eINSTANCE.createSourcingShare();
            source.setPlant(plant(flows.lane(flow)));
            source.setMarket(market(flows.lane(flow)));
            source.setPeriod(flows.period(flow));
            source.setShare(flows.volume(flow));
            scenario.getSourcingShares().add(source);
            outputs.computeIfAbsent(source.getPlant(), key -> new HashMap<>())
                    .merge(source.getPeriod(), source.getShare(), Double::sum);
            demands.computeIfAbsent(source.getMarket(), key -> new TreeMap<>())
                    .merge(source.getPeriod(), source.getShare(), Double::sum);
        }
        outputs.forEach((plant, byPeriod) ->
                plant.setCapacity(Digits.rounded(byPeriod.values().stream().reduce(0.0, Math::max), SUM_DIGITS)));
        demands.forEach((market, byPeriod) -> byPeriod.forEach((period, volume) -> {
            MarketPeriod demand = ScenarioFactory.eINSTANCE.createMarketPeriod();
            demand.setPeriod(period);
            demand.setPotentialDemand(Digits.rounded(volume, SUM_DIGITS));
            market.getPeriods().add(demand);
        }));
        // Where every period replaces a market's own demand, that can be the mean: a change to it then offers to scale
        // them.
        demands.forEach((market, byPeriod) -> {
            if (byPeriod.size() == scenario.getHorizon().getEnd()) {
                double sum = byPeriod.values().stream().reduce(0.0, Double::sum);
                market.setPotentialDemand(Digits.rounded(sum / byPeriod.size(), MEAN_DIGITS));
            }
        });
    }
}
