package org.haulberg.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.report.internal.chart.BarChart;
import org.haulberg.report.internal.chart.Histogram;
import org.haulberg.report.internal.chart.WaterfallChart;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.MergerOutcome;
import org.haulberg.study.analysis.NpvDistribution;
import org.haulberg.study.analysis.Swing;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.whatif.Bridge;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.Shift;
import org.jfree.chart.JFreeChart;

/** The charts of a study, for the workbench and for reports alike. The one that answers its question comes first. */
public final class StudyCharts {
    private static final int MOST_BARS = 24;
    private static final int WATERFALL_HEIGHT = 360;

    private StudyCharts() {}

    /** The charts that suit the study's design. */
    public static List<StudyChart> of(StudyResult result) {
        Design design = result.plan().study().design();
        if (design instanceof Sweep sweep) {
            return new SweepCharts(result, sweep).all();
        }
        if (design instanceof Tornado tornado) {
            Player chosen = Swing.chosenPlayer(result);
            List<Player> players = new ArrayList<>(result.players());
            players.remove(chosen);
            players.add(0, chosen);
            int height = 130 + 22 * Math.min(MOST_BARS, tornado.parameters().size());
            return players.stream()
                    .map(player -> new StudyChart(player.name(), height, () -> tornado(result, tornado, player)))
                    .toList();
        }
        if (design instanceof MonteCarlo) {
            return result.players().stream()
                    .map(player -> new StudyChart(player.name(), 0, () -> histogram(result, player)))
                    .toList();
        }
        if (design instanceof MergerScreen screen) {
            return List.of(new StudyChart(
                    "Mergers", 150 + 22 * Math.min(MOST_BARS, screen.pairs().size()), () -> mergers(result)));
        }
        return of(Comparison.ofAll(result));
    }

    /** Who gains and loses in each variant, and then each solved variant's causes and flows against the reference's. */
    public static List<StudyChart> of(Comparison comparison) {
        int height = 130
                + comparison.others().size() * (14 + 14 * comparison.players().size());
        List<StudyChart> charts = new ArrayList<>();
        charts.add(new StudyChart("Gains and losses", Math.max(220, Math.min(height, 900)), () -> gains(comparison)));
        for (int run : comparison.others()) {
            if (comparison.run(run).detail().isPresent()
                    && comparison.run(comparison.reference()).detail().isPresent()) {
                charts.add(waterfall(
                        "Causes: " + comparison.name(run),
                        comparison.name(run) + ": why the shipper's NPV changes",
                        () -> comparison.difference(run).orElseThrow(),
                        Units.of(comparison.result().plan().baseline())));
            }
            if (comparison.run(run).status().solved()
                    && comparison.run(comparison.reference()).status().solved()) {
                charts.add(new StudyChart(
                        "Map: " + comparison.name(run),
                        NetworkMaps.height(comparison.result().plan().baseline()),
                        () -> NetworkMaps.difference(comparison, run)));
            }
        }
        return charts;
    }

    /** The causes of the change in the shipper's NPV, as a waterfall. */
    public static StudyChart waterfall(String name, String title, Supplier<PlanDifference> difference, Units units) {
        return new StudyChart(name, WATERFALL_HEIGHT, () -> {
            PlanDifference found = difference.get();
            Shift npv = found.shipper();
            Map<String, Double> steps = new LinkedHashMap<>();
            for (Bridge.Cause cause : Bridge.Cause.values()) {
                double amount = found.bridge().amount(cause);
                if (new Shift(npv.before(), npv.before() + amount).change() != 0) {
                    steps.put(cause.label(), amount);
                }
            }
            return WaterfallChart.of(
                    title,
                    "From " + Numbers.amount(npv.before()) + " to "
                            + Units.after(Numbers.amount(npv.after()), units.money()),
                    Units.label("Change in NPV", units.money()),
                    steps,
                    "Total change");
        });
    }

    /** The flows of the baseline, if it has been solved. */
    public static Optional<StudyChart> baselineMap(StudyResult result) {
        return Optional.of(new StudyChart(
                        "Map of the baseline",
                        NetworkMaps.height(result.plan().baseline()),
                        () -> NetworkMaps.baseline(result)))
                .filter(map -> result.baseline().status().solved());
    }

    /** The player's colour. */
    public static Color color(Player player) {
        return player.isShipper() ? Palette.shipper() : Palette.carrier(player.index());
    }

    static String money(String heading, StudyResult result) {
        return Units.label(heading, Units.of(result.plan().baseline()).money());
    }

    private static JFreeChart tornado(StudyResult result, Tornado tornado, Player player) {
        List<Swing> all = Swing.ranked(result, player);
        List<Swing> shown = all.subList(0, Math.min(MOST_BARS, all.size()));
        String note = "Each parameter is changed alone, from a baseline of "
                + Numbers.amount(result.baseline().earnings(player))
                + (shown.size() < all.size() ? "; the " + shown.size() + " strongest of " + all.size() : "")
                + (shown.stream().anyMatch(swing -> Double.isNaN(swing.low() + swing.high()))
                        ? ". Runs that were not solved have no bar"
                        : "");
        return new BarChart(
                        player.name() + ": what moves the NPV most",
                        money("Change in NPV", result),
                        shown.stream().map(swing -> swing.parameter().label()).toList())
                .note(note)
                .overlaid()
                .series(
                        "× " + Numbers.significant(tornado.low(), 6),
                        List.of(Palette.series(0)),
                        shown.stream()
                                .mapToDouble(swing -> swing.low() - swing.baseline())
                                .toArray())
                .series(
                        "× " + Numbers.significant(tornado.high(), 6),
                        List.of(Palette.series(7)),
                        shown.stream()
                                .mapToDouble(swing -> swing.high() - swing.baseline())
                                .toArray())
                .build();
    }

    private static JFreeChart mergers(StudyResult result) {
        List<MergerOutcome> all = MergerOutcome.ranked(result);
        List<MergerOutcome> shown = all.subList(0, Math.min(MOST_BARS, all.size()));
        return new BarChart(
                        "What each merger would cost the shipper",
                        money("Loss of NPV", result),
                        shown.stream().map(merger -> merger.pair().name()).toList())
                .note("From a baseline of " + Numbers.amount(result.baseline().earnings(Player.SHIPPER))
                        + (shown.size() < all.size()
                                ? "; the " + shown.size() + " dearest of " + Numbers.amount(all.size())
                                : ""))
                .series(
                        "Loss",
                        List.of(Palette.fall()),
                        shown.stream().mapToDouble(MergerOutcome::loss).toArray())
                .build();
    }

    private static JFreeChart histogram(StudyResult result, Player player) {
        var spread = new NpvDistribution(result, player);
        String note = "Median " + Numbers.compact(spread.percentile(50), 4) + "; 90% between "
                + Numbers.compact(spread.percentile(5), 4) + " and " + Numbers.compact(spread.percentile(95), 4)
                + "; baseline " + Numbers.compact(result.baseline().earnings(player), 4);
        return Histogram.of(
                player.name() + ": NPV over " + Numbers.amount(spread.count()) + " draws",
                note,
                money("NPV", result),
                color(player),
                spread.values());
    }

    private static JFreeChart gains(Comparison comparison) {
        var chart = new BarChart(
                        "Who gains and who loses",
                        money("Change in NPV", comparison.result()),
                        comparison.others().stream().map(comparison::name).toList())
                .note("Against " + comparison.name(comparison.reference()));
        for (Player player : comparison.players()) {
            chart.series(
                    player.name(),
                    List.of(color(player)),
                    comparison.others().stream()
                            .mapToDouble(run -> comparison.gain(run, player))
                            .toArray());
        }
        return chart.build();
    }
}
