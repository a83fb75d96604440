package org.haulberg.model.validation;

import java.util.List;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** Checks that a scenario is a game that the model allows, and warns of what is probably not meant. */
public final class ScenarioValidator {
    private ScenarioValidator() {}

    /**
     * All errors, then all warnings, in time linear in the scenario's size unless lanes must be counted. A scenario without errors can be made into a
     * game. Takes a scenario in any state, and does not change it.
     */
    public static List<Finding> validate(Scenario scenario) {
        var findings = new Findings(scenario);
        if (scenario.getHorizon() == null || scenario.getNetwork() == null) {
            findings.error(scenario, null, "it needs both a horizon and a network. Add what is missing.");
            return findings.list();
        }
        boolean fits = SizeRules.check(scenario, findings);
        for (ScenarioTable table : ScenarioTable.all()) {
            ColumnRules.check(scenario, table, findings);
        }
        HorizonRules.check(scenario.getHorizon(), findings);
        HorizonRules.checkCalendar(scenario, findings);
        NetworkRules.check(scenario, findings);
        findings.uniqueIds(scenario.getCarriers(), CarriersPackage.Literals.CARRIER__ID);
        ShipperRules.check(scenario, findings);
        if (scenario.getMarketRule() == RuleKind.PAPER) {
            RivalryRules.check(scenario, findings);
        } else {
            TenderRules.check(scenario, findings);
            if (fits) {
                LaneRules.check(scenario, findings);
            }
        }
        ReachRules.check(scenario, findings);
        return findings.list();
    }
}
