package org.haulberg.tests.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.haulberg.game.Game;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.model.scenario.Plant;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;

/**
 * Measures, for the benchmarks, the seconds from an edit of the open scenario until the diagram and the views of the
 * default layout are filled ({@code filled}) and until the result is there ({@code result}), and the seconds of routing
 * and solving alone ({@code solve}). Each is the median of several rounds, after as many to warm up. It writes them,
 * with the jobs' times ({@code profile}), to the file that the property {@code probe.latency} names, and closes the
 * workbench.
 */
public final class EditLatencyProbe implements IStartup {

    private static final int ROUNDS = Integer.getInteger("probe.rounds", 7);
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);
    private static final double COST_STEP = 0.01;

    private final IWorkbench workbench = PlatformUI.getWorkbench();

    @Override
    public void earlyStartup() {
        String report = System.getProperty("probe.latency");
        if (report != null) {
            workbench.getDisplay().asyncExec(() -> {
                try (var out = Files.newOutputStream(Path.of(report))) {
                    measureOrExplain().store(out, null);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                } finally {
                    workbench.getWorkbenchWindows()[0].getActivePage().closeAllEditors(false);
                    workbench.close();
                }
            });
        }
    }

    private Properties measureOrExplain() {
        var measured = new Properties();
        try {
            measure().forEach((name, figure) -> measured.setProperty(name, figure.toString()));
        } catch (SolverException | IllegalStateException failure) {
            measured.setProperty("error", failure.toString());
        }
        return measured;
    }

    private Map<String, Object> measure() throws SolverException {
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        await(() -> Sessions.active(page).isPresent());
        ScenarioSession session = Sessions.active(page).orElseThrow();
        session.solving().setLive(true);
        await(() -> session.result().isPresent() && isQuiet());
        Plant plant = session.scenario().getPlants().get(0);
        var filled = new double[2 * ROUNDS];
        var result = new double[2 * ROUNDS];
        var jobs = new JobTimes();
        for (int round = 0; round < filled.length; round++) {
            if (round == ROUNDS) {
                Job.getJobManager().addJobChangeListener(jobs);
            }
            long start = System.nanoTime();
            session.edit(
                    "Dearer", () -> plant.setProductionCost(plant.getProductionCost() * (1 + COST_STEP) + COST_STEP));
            await(() -> !session.stale());
            result[round] = secondsSince(start);
            await(EditLatencyProbe::isQuiet);
            filled[round] = secondsSince(start);
            if (session.result().orElseThrow().status() != Status.OPTIMAL) {
                throw new SolverException("The result is not proved optimal.");
            }
        }
        Job.getJobManager().removeJobChangeListener(jobs);
        var solve = new double[2 * ROUNDS];
        for (int round = 0; round < solve.length; round++) {
            // A game keeps its routes, so each round needs its own.
            Game game = Games.of(session.scenario());
            long start = System.nanoTime();
            Solvers.installed().get(Solvers.DEFAULT_ID).solver().solve(game, SolverOptions.defaults(), Progress.NONE);
            solve[round] = secondsSince(start);
        }
        return Map.of(
                "filled",
                warmMedian(filled),
                "result",
                warmMedian(result),
                "solve",
                warmMedian(solve),
                "profile",
                jobs.describe(ROUNDS));
    }

    /** Views and the diagram prepare their content in jobs. The recovery copy and the file's watcher fill none. */
    private static boolean isQuiet() {
        return Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getState() != Job.SLEEPING)
                .allMatch(job -> job.getName().matches("Keeping a recovery copy|Watching .*"));
    }

    /** Runs the UI until the condition has held twice in a row with no event between: a job's answer comes as one. */
    private void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        for (int held = 0; held < 2; ) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("The workbench showed no result.");
            }
            if (workbench.getDisplay().readAndDispatch()) {
                held = 0;
            } else {
                held = condition.getAsBoolean() ? held + 1 : 0;
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static double warmMedian(double[] seconds) {
        return Arrays.stream(seconds).skip(ROUNDS).sorted().toArray()[ROUNDS / 2];
    }
}
