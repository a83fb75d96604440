package org.haulberg.ui.internal.solve;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.SolveState.Phase;

/** One solve in the background. However it ends, even if cancelled before it began, the UI thread hears of it once. */
final class SolveJob extends Job {
    /**
     * How a solve ended.
     *
     * @param solved the result, or null
     */
    record Outcome(Solved solved, SolveState state, double seconds) {
        static Outcome without(Phase phase, String message) {
            return new Outcome(null, new SolveState(phase, message), 0);
        }
    }

    private final Snapshot snapshot;
    private final Result warmStart;
    private volatile JobProgress progress;
    private volatile Outcome outcome = Outcome.without(Phase.CANCELLED, "");

    SolveJob(String name, Snapshot snapshot, Result warmStart, BiConsumer<SolveJob, Outcome> done) {
        super("Solving " + name);
        this.snapshot = snapshot;
        this.warmStart = warmStart;
        addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> done.accept(this, outcome))));
    }

    String stage() {
        return progress == null ? "" : progress.stage();
    }

    List<Iteration> steps() {
        return progress == null ? List.of() : progress.steps();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        progress = new JobProgress(monitor);
        try {
            outcome = solve();
        } catch (InfeasibleException e) {
            outcome = Outcome.without(Phase.INFEASIBLE, e.getMessage());
        } catch (SolverException e) {
            outcome = Outcome.without(Phase.FAILED, e.getMessage());
        } catch (CancellationException e) {
            outcome = Outcome.without(Phase.CANCELLED, e.getMessage() == null ? "" : e.getMessage());
        } catch (OutOfMemoryError e) {
            outcome = Outcome.without(
                    Phase.FAILED,
                    "There is not enough memory for this scenario. Start Haulberg with more, as in HAULBERG_OPTS=-Xmx8g.");
        } catch (RuntimeException e) {
            Ui.log().error(getName() + " failed", e);
            outcome = Outcome.without(Phase.FAILED, "Haulberg failed unexpectedly; the Error Log has the details.");
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private Outcome solve() throws SolverException {
        long start = System.nanoTime();
        SolverInfo solver = SolverSettings.solver().orElse(null);
        if (solver == null) {
            return Outcome.without(Phase.FAILED, "No solver is installed.");
        }
        SolverOptions options = SolverSettings.options(solver);
        if (warmStart != null && warmStart.run().id().equals(solver.id())) {
            options = options.withWarmStart(warmStart.solution());
        }
        Result result = Solving.solve(Games.of(snapshot.scenario()), solver, options, progress);
        // Both are kept, so that the diagram and the Summary need not work them out on the UI thread.
        var totals = new Totals(result);
        Stream.<Runnable>of(result::arcFlows, totals::freight).parallel().forEach(Runnable::run);
        return new Outcome(new Solved(snapshot, totals), SolveState.IDLE, (System.nanoTime() - start) / 1e9);
    }
}
