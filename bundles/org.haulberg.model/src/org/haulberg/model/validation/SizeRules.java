package org.haulberg.model.validation;

import org.haulberg.model.Limits;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** A scenario needs its players, and must stay within the {@link Limits}. */
final class SizeRules {
    private SizeRules() {}

    /** Tells whether no count is past its limit. */
    static boolean check(Scenario scenario, Findings findings) {
        if (scenario.getPlants().isEmpty()) {
            findings.error(
                    scenario, ScenarioPackage.Literals.SCENARIO__PLANTS, "there is no plant. Add one at a node.");
        }
        if (scenario.getMarkets().isEmpty()) {
            findings.error(
                    scenario, ScenarioPackage.Literals.SCENARIO__MARKETS, "there is no market. Add one at a node.");
        }
        if (scenario.getCarriers().isEmpty()) {
            findings.error(scenario, ScenarioPackage.Literals.SCENARIO__CARRIERS, "there is no carrier. Add one.");
        }
        boolean paper = scenario.getMarketRule() == RuleKind.PAPER;
        boolean fits = true;
        for (ScenarioTable table : ScenarioTable.all()) {
            if (table.hasIds()) {
                Limits limit = paper && table == ScenarioTable.CARRIERS ? Limits.CARRIERS : table.limit();
                fits &= limit(scenario, limit, table.rows(scenario).size(), findings);
            }
        }
        fits &= limit(scenario, Limits.ROWS, rows(scenario), findings);
        int periods = Periods.count(scenario.getHorizon());
        double values = (double) scenario.getPlants().size()
                * scenario.getMarkets().size()
                * scenario.getCarriers().size()
                * periods;
        if (paper && Limits.LANE_VALUES.exceededBy((long) values)) {
            findings.error(
                    scenario,
                    null,
                    "it has " + scenario.getPlants().size() + " plants, "
                            + scenario.getMarkets().size() + " markets, "
                            + scenario.getCarriers().size() + " carriers and "
                            + periods + " periods. " + Limits.LANE_VALUES.refusal()
                            + " Take a longer step, or merge markets.");
        }
        return fits;
    }

    private static long rows(Scenario scenario) {
        long rows = (long) scenario.getLaneCosts().size()
                + scenario.getSourcingShares().size();
        for (Carrier carrier : scenario.getCarriers()) {
            rows += carrier.getRivalries().size()
                    + carrier.getTariffs().size()
                    + carrier.getPeriods().size();
        }
        for (Plant plant : scenario.getPlants()) {
            rows += plant.getPeriods().size();
        }
        for (Market market : scenario.getMarkets()) {
            rows += market.getPeriods().size();
        }
        for (Route route : scenario.getNetwork().getRoutes()) {
            rows += route.getStops().size();
        }
        return rows;
    }

    private static boolean limit(Scenario scenario, Limits limit, long count, Findings findings) {
        if (limit.exceededBy(count)) {
            findings.error(
                    scenario,
                    null,
                    "it is too large. " + limit.refusal() + " Delete " + (count - limit.max())
                            + (limit == Limits.CARRIERS ? ", or set market_rule to tender." : "."));
        }
        return !limit.exceededBy(count);
    }
}
