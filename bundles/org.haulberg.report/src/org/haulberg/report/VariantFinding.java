package org.haulberg.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.WhatIf;

/**
 * One variant against the reference, in the words of a what-if.
 *
 * @param heading the variant's name and, if they can be compared, the reference's
 * @param lead    the answer, after any caveats
 * @param details the sentences that follow it; may be none
 */
public record VariantFinding(String name, String heading, List<String> lead, List<String> details) {
    /** The findings of all runs but the reference. */
    static List<VariantFinding> all(Comparison comparison) {
        return comparison.others().stream().map(run -> of(comparison, run)).toList();
    }

    private static VariantFinding of(Comparison comparison, int run) {
        Run before = comparison.run(comparison.reference());
        Run after = comparison.run(run);
        String name = comparison.name(run);
        String reference = comparison.name(comparison.reference());
        if (!after.status().solved()) {
            return brief(name, name, "no result (" + Keywords.of(after.status()) + ").");
        }
        StudyPlan plan = comparison.result().plan();
        var words = new Phrases(Units.of(plan.baseline()));
        if (!before.status().solved()) {
            return brief(
                    name,
                    name,
                    "the shipper earns " + words.money(after.earnings(Player.SHIPPER)) + "; " + reference
                            + " has no result to compare with.");
        }
        String heading = name + ", against " + reference;
        Optional<PlanDifference> difference = comparison.difference(run);
        if (difference.isEmpty()) {
            return brief(
                    name,
                    heading,
                    gainsAlone(comparison, run, words)
                            + " These runs come from a log that keeps no plans; restart the study to see the causes.");
        }
        List<String> caveats =
                WhatIf.caveats(plan.changes(run), plan.scenario(comparison.reference()), plan.scenario(run));
        var findings = WhatIfFindings.of(difference.get(), comparison.saving(run), caveats, words.units());
        return new VariantFinding(
                name,
                heading,
                Stream.concat(caveats.stream(), findings.lead().stream()).toList(),
                findings.details().values().stream().flatMap(List::stream).toList());
    }

    private static VariantFinding brief(String name, String heading, String answer) {
        return new VariantFinding(name, heading, List.of(answer), List.of());
    }

    private static String gainsAlone(Comparison comparison, int run, Phrases words) {
        List<String> fates = new ArrayList<>();
        for (Player player : comparison.players()) {
            double gain = comparison.gain(run, player);
            if (gain != 0) {
                fates.add((player.isShipper() ? "the shipper" : player.name())
                        + (gain > 0 ? " gains " : " loses ")
                        + words.size(gain));
            }
        }
        return (fates.isEmpty() ? "nobody gains or loses" : Phrases.and(fates)) + ".";
    }
}
