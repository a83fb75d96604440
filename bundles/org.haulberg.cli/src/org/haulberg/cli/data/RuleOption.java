package org.haulberg.cli.data;

import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Option;

/** The market rule that a command gives the scenario that it writes. */
final class RuleOption {
    @Option(
            names = "--rule",
            paramLabel = "RULE",
            order = 9,
            description =
                    "Sets the market rule: paper or tender. Samples suit the rule. Default: the scenario's own, or paper.")
    private RuleKind rule;

    void applyTo(Scenario scenario) {
        if (rule != null) {
            scenario.setMarketRule(rule);
        }
    }
}
