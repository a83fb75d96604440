package org.haulberg.model.validation;

import java.util.List;
import org.haulberg.model.scenario.Scenario;

/** Checks that a scenario is a game that the model allows, and warns of what is probably not meant. */
public final class ScenarioValidator {
    private ScenarioValidator() {}

    /**
     * All errors, then all warnings, in time linear in the scenario's size. A scenario without errors can be made into a
     * game. Takes a scenario in any state, and does not change it.
     */
    public static List<Finding> validate(Scenario scenario) {
        var findings = new Findings(scenario);
        if (scenario.getHorizon() == null || scenario.getNetwork() == null) {
            findings.error(scenario, null, "it needs both a horizon and a network. Add what is missing.");
            return findings.list();
        }
        SizeRules.check(scenario, findings);
        HorizonRules.check(scenario.getHorizon(), findings);
        NetworkRules.check(scenario, findings);
        CarrierRules.check(scenario, findings);
        ShipperRules.check(scenario, findings);
        ReachRules.check(scenario, findings);
        return findings.list();
    }
}
