package org.haulberg.study.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;

/**
 * The answer to "what if": two solved scenarios, and how they differ.
 *
 * @param changes what made the variant; none if it is a scenario of its own
 * @param saving  a merger's {@link CompensatingSaving}, if it has been found
 */
public record WhatIf(
        SolvedScenario baseline,
        SolvedScenario variant,
        List<VariantChange> changes,
        PlanDifference difference,
        OptionalDouble saving) {
    /** Compares two results, and solves nothing. */
    public static WhatIf of(SolvedScenario baseline, SolvedScenario variant, List<VariantChange> changes) {
        var difference = new PlanDifference(
                PlanSummarizer.of(new Totals(baseline.result())), PlanSummarizer.of(new Totals(variant.result())));
        return new WhatIf(baseline, variant, List.copyOf(changes), difference, OptionalDouble.empty());
    }

    /** This answer with a merger's compensating saving, which takes several solves; itself if nobody merges. */
    public WhatIf withSaving(SolverInfo solver, SolverOptions options, Progress progress) {
        if (!CompensatingSaving.appliesTo(baseline.scenario(), variant.scenario())) {
            return this;
        }
        return new WhatIf(
                baseline,
                variant,
                changes,
                difference,
                CompensatingSaving.find(
                        baseline.scenario(),
                        variant.scenario(),
                        difference.shipper(),
                        ScenarioSolver.of(
                                solver, options, progress, variant.result().game())));
    }

    /** What a reader must know before trusting the comparison, in sentences; usually nothing. */
    public List<String> caveats() {
        List<String> caveats = caveats(changes, baseline.scenario(), variant.scenario());
        for (SolvedScenario side : List.of(baseline, variant)) {
            if (side.result().status() != Status.OPTIMAL) {
                caveats.add("The plan for '" + side.name()
                        + "' is verified but not proved optimal, so part of the difference may be the solver's.");
            }
        }
        return caveats;
    }

    /** The changes that have no effect, and whatever keeps the two scenarios' figures from being alike in kind. */
    public static List<String> caveats(List<VariantChange> changes, Scenario before, Scenario after) {
        List<String> caveats = new ArrayList<>(Variant.of(changes).idleChanges(before, after));
        if (!Units.of(before).equals(Units.of(after))) {
            caveats.add(
                    "The two scenarios name different units. Their figures are compared as they stand, in the baseline's.");
        }
        if (!horizon(before).equals(horizon(after))) {
            caveats.add(
                    "The horizon or the discounting differs. What that alone does to the NPV is counted under volume.");
        }
        if (Collections.disjoint(marketIds(before), marketIds(after))) {
            caveats.add(
                    "The two scenarios share no market. Elements are matched by id, so only the totals compare, and the causes say little.");
        }
        if (before.getMarketRule() != after.getMarketRule()) {
            caveats.add(
                    "The two sides have different market rules, so they differ as models, and not only as situations.");
        }
        return caveats;
    }

    private static Set<String> marketIds(Scenario scenario) {
        return scenario.getMarkets().stream()
                .map(market -> market.getNode().getId())
                .collect(Collectors.toSet());
    }

    private static List<Object> horizon(Scenario scenario) {
        Horizon horizon = scenario.getHorizon();
        return List.of(
                horizon.getEnd() - horizon.getStart(),
                horizon.getStep(),
                horizon.getDiscountRate(),
                horizon.getConvention());
    }
}
