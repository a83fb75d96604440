package org.haulberg.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.Games;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.Distribution;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;

/**
 * The processor time of one draw of a Monte Carlo study, against that of a {@link WarmSolve} on one thread. A draw is
 * all that a study does for a run: drawing every market's demand, checking, solving, verifying, summing and logging.
 * The two take turns in one process, whose whole processor time counts, the garbage collector's included.
 */
final class DrawCost implements StudyMonitor {
    private static final double TARGET = 1.3;
    private static final int WARM_UP = 3;
    private static final int MEASURED = 8;

    private final OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final StudyPlan plan;
    private final double[] draws = new double[WARM_UP + MEASURED];
    private final double[] solves = new double[WARM_UP + MEASURED];
    private long mark;

    private DrawCost(StudyPlan plan) {
        this.plan = plan;
    }

    static void measure(Path scenario, Path scratch, Report report) throws Exception {
        String name = scenario.getFileName().toString();
        var demand = new Uncertainty(
                Parameter.parse("markets.potential_demand"),
                Adjustment.FACTOR,
                Distribution.parse("normal(1, 0.1)"),
                Uncertainty.Per.ELEMENT,
                "");
        var study = new Study(
                "",
                "",
                scenario.toString(),
                SolverChoice.DEFAULT,
                new MonteCarlo(WARM_UP + MEASURED, 1, List.of(demand)));
        var cost = new DrawCost(StudyPlan.of(study, scenario, ReadOptions.DETECT, name));
        StudyResult result = StudyRunner.run(cost.plan, scratch.resolve("draws"), 1, true, cost);
        if (result.count(RunStatus.OPTIMAL) < cost.plan.size()) {
            throw new IllegalStateException("A draw of " + name + " is not proved optimal.");
        }
        double draw = mean(cost.draws);
        double solve = mean(cost.solves);
        report.atMost(
                name + ", " + cost.plan.baseline().getMarketRule()
                        + " rule, a Monte Carlo draw against a warm solve on one thread, processor time",
                Report.time(draw),
                Report.time(solve),
                draw / solve,
                TARGET);
    }

    /** The study's one thread waits here, so nothing else runs. The first run to finish is the baseline. */
    @Override
    public void advanced(int finished, int total) {
        int draw = finished - 2;
        if (draw >= 0) {
            draws[draw] = lap();
            Game game = Games.of(plan.baseline());
            lap();
            try {
                plan.solver().solver().solve(game, plan.study().solver().settings(1), Progress.NONE);
            } catch (SolverException failed) {
                throw new IllegalStateException(failed);
            }
            solves[draw] = lap();
        }
        lap();
    }

    private double lap() {
        long before = mark;
        mark = system.getProcessCpuTime();
        return (mark - before) / 1e9;
    }

    private static double mean(double[] seconds) {
        return Arrays.stream(seconds).skip(WARM_UP).sum() / MEASURED;
    }
}
