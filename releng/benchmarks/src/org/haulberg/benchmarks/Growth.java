package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.benchmarks.Jmh.Figure;
import org.haulberg.benchmarks.SeededTables.Size;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.MarketRule;
import org.openjdk.jmh.runner.RunnerException;

/** How a warm solve's time and memory on one thread grow with ten times the markets, periods or listed lanes. */
record Growth(Cases cases, Report report, MarketRule rule, int seeds) {
    private static final double MOST_GROWTH = 12;
    private static final int ITERATIONS = 3;

    void measure() throws IOException, RunnerException {
        List<Figure> base = figures("base", new Size(1000, 5, 100, 3, 26, 0));
        compare("markets", base, figures("markets", new Size(1000, 5, 1000, 3, 26, 0)));
        compare("periods", base, figures("periods", new Size(1000, 5, 100, 3, 260, 0)));
        compare(
                "listed lanes",
                figures("few-lanes", new Size(0, 20, 200, 3, 12, 2)),
                figures("many-lanes", new Size(0, 20, 200, 3, 12, 20)));
    }

    private List<Figure> figures(String name, Size size) throws IOException, RunnerException {
        List<Figure> figures = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            Path tables = cases.seeded(name + "-" + seed, new SeededTables(size, rule, DemandCurve.LINEAR, seed));
            figures.add(Jmh.measure(tables, 1, ITERATIONS));
        }
        return figures;
    }

    private void compare(String what, List<Figure> base, List<Figure> grown) {
        String name = rule.name().toLowerCase(Locale.ROOT) + " rule, ten times the " + what;
        compare(name + ", time", base, grown, Figure::seconds, Report::time);
        compare(name + ", memory allocated", base, grown, Figure::bytes, bytes -> Report.figure(bytes / 1e6) + " MB");
    }

    /** The ratio of the means over the seeds, with the range of the seeds' own ratios. */
    private void compare(
            String name,
            List<Figure> base,
            List<Figure> grown,
            ToDoubleFunction<Figure> part,
            DoubleFunction<String> text) {
        double before = base.stream().mapToDouble(part).sum() / seeds;
        double after = grown.stream().mapToDouble(part).sum() / seeds;
        DoubleSummaryStatistics ratios = IntStream.range(0, seeds)
                .mapToDouble(seed -> part.applyAsDouble(grown.get(seed)) / part.applyAsDouble(base.get(seed)))
                .summaryStatistics();
        report.atMost(
                name + " (by seed " + Report.figure(ratios.getMin()) + " to " + Report.figure(ratios.getMax()) + ")",
                text.apply(after),
                text.apply(before),
                after / before,
                MOST_GROWTH);
    }
}
