package org.haulberg.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.haulberg.benchmarks.SeededTables.Size;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.MarketRule;
import org.haulberg.game.solver.SolverException;

/**
 * How a warm solve's time and memory on one thread grow with ten times the markets, periods or listed lanes. The small
 * and the large scenario of a seed take turns, so that both meet the same compiled code and the same machine.
 */
record Growth(Cases cases, Report report, MarketRule rule, int seeds) {
    private static final double MOST_GROWTH = 12;
    private static final int TURNS = 3;
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final Size BASE = new Size(1000, 5, 100, 3, 26, 0);

    /** One solve. All that it allocates bounds the memory that it needs. */
    private record Cost(double seconds, double bytes) {}

    private record Pair(Cost small, Cost large) {}

    void measure() throws Exception {
        compare("markets", BASE, new Size(1000, 5, 1000, 3, 26, 0));
        compare("periods", BASE, new Size(1000, 5, 100, 3, 260, 0));
        compare("listed lanes", new Size(0, 20, 200, 3, 12, 2), new Size(0, 20, 200, 3, 12, 20));
    }

    private void compare(String what, Size smallSize, Size largeSize) throws Exception {
        List<Pair> pairs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            WarmSolve small = prepared("small " + what, smallSize, seed);
            WarmSolve large = prepared("large " + what, largeSize, seed);
            for (long start = System.nanoTime(); seed == 1 && System.nanoTime() - start < WARM_UP_NANOS; ) {
                cost(small);
            }
            List<Cost> smalls = new ArrayList<>();
            List<Cost> larges = new ArrayList<>();
            for (int turn = 0; turn < TURNS; turn++) {
                smalls.add(cost(small));
                larges.add(cost(large));
            }
            pairs.add(new Pair(median(smalls), median(larges)));
        }
        String name = rule.name().toLowerCase(Locale.ROOT) + " rule, ten times the " + what;
        row(name + ", time", pairs, Cost::seconds, Report::time);
        row(name + ", memory allocated", pairs, Cost::bytes, bytes -> Report.figure(bytes / 1e6) + " MB");
    }

    private WarmSolve prepared(String name, Size size, int seed) throws Exception {
        var solve = new WarmSolve();
        solve.path = cases.seeded(name + " " + seed, new SeededTables(size, rule, DemandCurve.LINEAR, seed))
                .toString();
        solve.threads = 1;
        solve.read();
        return solve;
    }

    private static Cost cost(WarmSolve solve) throws SolverException {
        var thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        solve.newGame();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        long started = System.nanoTime();
        solve.solve();
        return new Cost((System.nanoTime() - started) / 1e9, thread.getCurrentThreadAllocatedBytes() - allocated);
    }

    private static Cost median(List<Cost> costs) {
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(costs.size() / 2);
    }

    /** The ratio of the means over the seeds, with the range of the seeds' own ratios. */
    private void row(String name, List<Pair> pairs, ToDoubleFunction<Cost> part, DoubleFunction<String> text) {
        double small = pairs.stream().map(Pair::small).mapToDouble(part).sum() / seeds;
        double large = pairs.stream().map(Pair::large).mapToDouble(part).sum() / seeds;
        DoubleSummaryStatistics ratios = pairs.stream()
                .mapToDouble(pair -> part.applyAsDouble(pair.large()) / part.applyAsDouble(pair.small()))
                .summaryStatistics();
        report.atMost(
                name + " (by seed " + Report.figure(ratios.getMin()) + " to " + Report.figure(ratios.getMax()) + ")",
                text.apply(large),
                text.apply(small),
                large / small,
                MOST_GROWTH);
    }
}
