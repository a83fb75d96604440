package org.haulberg.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.MergerOutcome;
import org.haulberg.study.analysis.NpvDistribution;
import org.haulberg.study.analysis.Swing;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Variants;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyResult;

/** What a study found, in plain sentences, for the command line, the workbench and reports alike. */
public final class StudyFindings {
    private static final int STRONGEST = 3;

    private StudyFindings() {}

    /** The findings that suit the study's design. */
    public static List<String> of(StudyResult result) {
        Design design = result.plan().study().design();
        if (result.trials().stream().noneMatch(run -> run.status().solved()) && !(design instanceof Variants)) {
            return List.of("No changed scenario has been solved, so there is nothing to compare.");
        }
        if (design instanceof Sweep sweep) {
            return result.players().stream()
                    .map(player -> sweep(result, sweep, player))
                    .toList();
        }
        if (design instanceof Tornado) {
            return tornado(result, Swing.chosenPlayer(result));
        }
        if (design instanceof MonteCarlo) {
            return result.players().stream()
                    .map(player -> spread(result, player))
                    .toList();
        }
        return design instanceof MergerScreen ? mergers(result) : of(Comparison.ofAll(result));
    }

    /** The findings of some variants side by side: each one's answer, and then each one's details. */
    public static List<String> of(Comparison comparison) {
        return of(VariantFinding.all(comparison));
    }

    static List<String> of(List<VariantFinding> variants) {
        return Stream.concat(
                        variants.stream().map(each -> each.heading() + ": " + String.join(" ", each.lead())),
                        variants.stream()
                                .filter(each -> !each.details().isEmpty())
                                .map(each -> each.name() + ", in detail: " + String.join(" ", each.details())))
                .toList();
    }

    /** One sentence on how the runs ended. */
    public static String status(StudyResult result) {
        int total = result.runs().size();
        if (result.count(RunStatus.OPTIMAL) == total) {
            return "All " + Numbers.amount(total) + " runs, the baseline included, are verified and proved optimal.";
        }
        List<String> counts = new ArrayList<>();
        for (RunStatus status : RunStatus.values()) {
            String words = switch (status) {
                case OPTIMAL -> "verified and proved optimal";
                case FEASIBLE -> "verified but not proved optimal";
                case PENDING -> "not run yet";
                default -> Keywords.of(status);
            };
            if (result.count(status) > 0) {
                counts.add(Numbers.amount(result.count(status)) + " " + words);
            }
        }
        return "Of " + Numbers.amount(total) + " runs, the baseline included: " + String.join(", ", counts) + ".";
    }

    /** A line for each of the first so many runs that are invalid, infeasible or failed, with the cause. */
    public static List<String> troubles(StudyResult result, int most) {
        return IntStream.range(0, result.runs().size())
                .filter(run -> !result.runs().get(run).message().isEmpty())
                .limit(most)
                .mapToObj(run -> "Run " + run + " (" + result.plan().label(run) + "), "
                        + Keywords.of(result.runs().get(run).status()) + ": "
                        + result.runs().get(run).message())
                .toList();
    }

    private static List<String> mergers(StudyResult result) {
        List<MergerOutcome> all = MergerOutcome.ranked(result).stream()
                .filter(merger -> !Double.isNaN(merger.loss()))
                .toList();
        if (all.isEmpty()) {
            return List.of("The baseline has no result, so there is nothing to compare.");
        }
        var words = new Phrases(Units.of(result.plan().baseline()));
        MergerScreen.Unsolved rest = ((MergerScreen) result.plan().study().design()).unsolved();
        List<MergerOutcome> harmful =
                all.stream().filter(merger -> merger.loss() > 0).toList();
        long serious = harmful.stream()
                .filter(merger -> merger.shipper().share() < -0.01)
                .count();
        List<String> findings = new ArrayList<>(List.of("Of " + Numbers.count(all.size(), "merger")
                + (rest.count() == 0 ? " between owners that share a lane, " : " that could cost most, ")
                + Numbers.amount(harmful.size()) + " would cost the shipper something, and "
                + (serious == 0 ? "none" : Numbers.amount(serious)) + " more than 1% of its NPV of "
                + words.money(all.get(0).shipper().before()) + "."));
        harmful.stream()
                .limit(STRONGEST)
                .forEach(merger -> findings.add(merger.pair().name() + " would cost the shipper "
                        + words.size(merger.loss()) + Phrases.share(merger.shipper())
                        + ". The two share " + Numbers.count(merger.pair().sharedLanes(), "lane") + " and together "
                        + (merger.merged().change() < 0 ? "lose " : "gain ")
                        + words.size(merger.merged().change()) + "; the mean freight rate "
                        + words.priceMove(merger.rate()) + "."));

        if (rest.count() > 0) {
            long certain = all.size() < result.trials().size()
                    ? 0
                    : harmful.stream()
                            .filter(merger -> merger.loss() >= rest.mostLoss())
                            .count();
            findings.add("Not solved: " + Numbers.count(rest.count(), "more merger")
                    + ". None can cost the shipper more than " + words.size(rest.mostLoss())
                    + ", since it could keep its present plan at that price."
                    + (certain == 0
                            ? " Solve more to be sure of the ranking."
                            : " So the ranking is certain down to place " + Numbers.amount(certain) + "."));
        }
        return findings;
    }

    private static String sweep(StudyResult result, Sweep sweep, Player player) {
        List<Integer> points = IntStream.range(0, result.trials().size())
                .boxed()
                .filter(point -> result.trials().get(point).status().solved())
                .sorted(Comparator.comparingDouble(point -> sweep.number(point, 0)))
                .toList();
        double[] npv = points.stream()
                .mapToDouble(point -> result.trials().get(point).earnings(player))
                .toArray();
        int least = 0;
        int most = 0;
        for (int point = 0; point < npv.length; point++) {
            least = npv[point] < npv[least] ? point : least;
            most = npv[point] > npv[most] ? point : most;
        }
        double noise = 1e-7 * Math.max(Math.abs(npv[least]), Math.abs(npv[most]));
        if (npv[most] - npv[least] <= noise) {
            return player.name() + ": the NPV is " + money(result, npv[0]) + " at every solved point.";
        }
        String lowest = money(result, npv[least]) + " (" + result.plan().label(1 + points.get(least)) + ")";
        String highest = money(result, npv[most]) + " (" + result.plan().label(1 + points.get(most)) + ")";
        if (sweep.axes().size() == 1) {
            boolean rises = IntStream.range(1, npv.length).allMatch(point -> npv[point] >= npv[point - 1] - noise);
            boolean falls = IntStream.range(1, npv.length).allMatch(point -> npv[point] <= npv[point - 1] + noise);
            if (rises || falls) {
                return player.name() + ": the NPV " + (rises ? "rises" : "falls") + " from " + money(result, npv[0])
                        + " at " + step(sweep, points.get(0)) + " to " + money(result, npv[npv.length - 1]) + " at "
                        + step(sweep, points.get(npv.length - 1)) + ".";
            }
        }
        return player.name() + ": the NPV is highest at " + highest + " and lowest at " + lowest + ".";
    }

    private static String step(Sweep sweep, int point) {
        return Keywords.of(sweep.axes().get(0).by()) + " " + Numbers.significant(sweep.number(point, 0), 8);
    }

    private static List<String> tornado(StudyResult result, Player player) {
        var tornado = (Tornado) result.plan().study().design();
        List<String> findings = new ArrayList<>();
        findings.add(player.name() + ": the baseline NPV is "
                + money(result, result.baseline().earnings(player))
                + ". Each of " + tornado.parameters().size() + " parameters was multiplied alone by "
                + Numbers.significant(tornado.low(), 6) + " and by " + Numbers.significant(tornado.high(), 6) + ".");
        List<String> ranks = List.of("most", "second most", "third most");
        Swing.ranked(result, player).stream()
                .filter(swing -> swing.width() > 0)
                .limit(STRONGEST)
                .forEachOrdered(swing -> findings.add(swing.parameter().label() + " matters "
                        + ranks.get(findings.size() - 1) + ": the NPV is " + end(result, swing.low(), swing.baseline())
                        + " at the low factor and " + end(result, swing.high(), swing.baseline())
                        + " at the high one."));
        return findings;
    }

    private static String end(StudyResult result, double npv, double baseline) {
        double share = (npv - baseline) / Math.abs(baseline);
        return money(result, npv) + (Double.isFinite(share) ? " (" + Numbers.percentChange(share) + ")" : "");
    }

    private static String spread(StudyResult result, Player player) {
        var spread = new NpvDistribution(result, player);
        String solved =
                spread.count() < result.trials().size() ? "the " + Numbers.amount(spread.count()) + " solved " : "";
        return player.name() + ": the median NPV is " + money(result, spread.percentile(50)) + ", and 90% of " + solved
                + "draws lie between " + Numbers.compact(spread.percentile(5), 4) + " and "
                + Numbers.compact(spread.percentile(95), 4) + ". The chance of a loss is "
                + Numbers.percent(spread.shareBelow(0)) + ".";
    }

    static String money(StudyResult result, double amount) {
        return Double.isNaN(amount)
                ? "not known"
                : (Numbers.compact(amount, 4) + " "
                                + Units.of(result.plan().baseline()).money())
                        .strip();
    }
}
