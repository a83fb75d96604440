package org.haulberg.ui.internal.solve;

import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.SolveState.Phase;

/**
 * How a solve ended.
 *
 * @param solved the result, or null if the state says why there is none
 */
public record SolveOutcome(Solved solved, SolveState state, double seconds) {

    /** Returns an outcome without a result. */
    public static SolveOutcome without(Phase phase, String message) {
        return new SolveOutcome(null, new SolveState(phase, message), 0);
    }

    /**
     * Solves with the user's solver and options, off the UI thread. It throws nothing.
     *
     * @param warmStart the result to start from, or null to start cold, as the command line does
     */
    public static SolveOutcome of(Snapshot snapshot, Result warmStart, Progress progress) {
        if (!snapshot.errors().isEmpty()) {
            return without(Phase.BLOCKED, snapshot.errors().get(0).message());
        }
        try {
            return solve(snapshot, warmStart, progress);
        } catch (SolverException e) {
            return without(Phase.FAILED, e.getMessage());
        } catch (CancellationException e) {
            return without(Phase.CANCELLED, e.getMessage() == null ? "" : e.getMessage());
        } catch (OutOfMemoryError e) {
            return without(
                    Phase.FAILED,
                    "There is not enough memory for this scenario. Start Haulberg with more, as in HAULBERG_OPTS=-Xmx8g.");
        } catch (RuntimeException e) {
            Ui.log().error("Solving " + snapshot.scenario().getName() + " failed", e);
            return without(Phase.FAILED, "Haulberg failed unexpectedly; the Error Log has the details.");
        }
    }

    private static SolveOutcome solve(Snapshot snapshot, Result warmStart, Progress progress) throws SolverException {
        long start = System.nanoTime();
        SolverInfo solver = SolverSettings.solver().orElseThrow(() -> new SolverException("No solver is installed."));
        SolverOptions options = SolverSettings.options(solver);
        Game game = Games.of(snapshot.scenario());
        if (warmStart != null) {
            game = game.reusing(warmStart.game());
            if (warmStart.run().id().equals(solver.id())) {
                options = options.withWarmStart(warmStart.solution());
            }
        }
        Result result;
        try {
            result = Solving.solve(game, solver, options, progress);
        } catch (InfeasibleException e) {
            return new SolveOutcome(null, Infeasibility.describe(e, game, Units.of(snapshot.scenario())), 0);
        }
        // Both are kept, so that the diagram and the Summary need not work them out on the UI thread.
        var totals = new Totals(result);
        Stream.<Runnable>of(result::arcFlows, totals::freight).parallel().forEach(Runnable::run);
        return new SolveOutcome(new Solved(snapshot, totals), SolveState.IDLE, (System.nanoTime() - start) / 1e9);
    }
}
