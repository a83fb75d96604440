package org.haulberg.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames;

/** How many of the test kit's hard games are proved in ten seconds. Every kind meets every size. */
final class HardInstances {
    private static final int[] MARKETS = {5, 10, 20, 35, 50, 100, 200};
    private static final int[] PERIODS = {4, 8, 12};
    private static final double SECONDS = 10;
    private static final double TARGET_PERCENT = 99;

    private HardInstances() {}

    static void measure(int count, Report report) {
        SolverInfo solver = Solvers.installed().get(Solvers.DEFAULT_ID);
        SolverOptions options = SolverOptions.defaults().withTimeLimit(SECONDS);
        int proved = 0;
        double worstGap = 0;
        double[] times = new double[count];
        for (int seed = 0; seed < count; seed++) {
            int markets = MARKETS[seed % MARKETS.length];
            int periods = PERIODS[seed % PERIODS.length];
            String game = "RandomGames.hard(" + seed + ", " + markets + ", " + periods + ")";
            try {
                Result result = Solving.solve(RandomGames.hard(seed, markets, periods), solver, options, Progress.NONE);
                double gap = result.gap().orElse(Double.POSITIVE_INFINITY);
                worstGap = Math.max(worstGap, gap);
                times[seed] = result.run().seconds();
                if (result.status() == Status.OPTIMAL && times[seed] <= SECONDS) {
                    proved++;
                } else {
                    System.err.println(game + " is left with a gap of " + gap);
                }
            } catch (SolverException failure) {
                worstGap = Double.POSITIVE_INFINITY;
                times[seed] = SECONDS;
                System.err.println(game + " failed: " + failure.getMessage());
            }
        }
        Arrays.sort(times);
        double percent = 100.0 * proved / count;
        report.row(
                "hard instances of 5 to 200 markets, proved in ten seconds",
                String.format(
                        Locale.ROOT,
                        "%d; worst gap %.1e; median %s, longest %s",
                        proved,
                        worstGap,
                        Report.time(times[count / 2]),
                        Report.time(times[count - 1])),
                Integer.toString(count),
                Report.figure(percent) + "%",
                Report.figure(TARGET_PERCENT) + "%",
                Report.met(percent, TARGET_PERCENT));
    }
}
