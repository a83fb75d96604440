package org.haulberg.game.run;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.internal.Rules;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.GameFeature;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.solver.UncheckedSolverException;

/** One call of a solver, watched from the caller's thread. Whatever the solver does, the caller gets an answer. */
final class SupervisedSolve {
    private static final double POLL_SECONDS = 0.02;
    /** How long a cancelled solver has to stop before it is left behind. */
    private static final double STOP_SECONDS = 1;

    private final Game game;
    private final SolverInfo info;
    private final SolverOptions options;
    private final ProgressRecorder recorder;
    private volatile boolean solving;
    private volatile long solvingSince;
    private double seconds;

    SupervisedSolve(Game game, SolverInfo info, SolverOptions options, Progress progress) {
        this.game = game;
        this.info = info;
        this.options = options;
        recorder = new ProgressRecorder(progress);
    }

    /** What the solver returns, within its time limit and {@code grace} seconds more. */
    Solution solve(double grace) throws SolverException {
        recorder.checkCancelled();
        BackgroundCall<Solution> pending = BackgroundCall.start(this::work);
        try {
            while (!pending.await(POLL_SECONDS)) {
                if (recorder.isCancelled()) {
                    throw cancel(pending);
                }
                boolean inSolver = solving;
                double spent = (System.nanoTime() - solvingSince) / 1e9;
                if (inSolver && spent > options.timeLimit() + grace) {
                    pending.abandon();
                    throw new SolverException(String.format(
                            Locale.ROOT,
                            "Solver %s ignored the time limit of %s s, and was given up after %.1f s.",
                            info.id(),
                            Solving.plain(options.timeLimit()),
                            spent));
                }
            }
            recorder.checkCancelled();
            return pending.result();
        } catch (InterruptedException e) {
            pending.abandon();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            recorder.checkCancelled();
            throw failure(e.getCause());
        } finally {
            recorder.close();
        }
    }

    /** How the solve went; for after {@link #solve} has returned. */
    SolverRun run() {
        return new SolverRun(info.id(), info.version(), seconds, options.gap(), recorder.iterations());
    }

    private Solution work() throws SolverException {
        long began = System.nanoTime();
        enterSolver();
        Optional<String> reason = GameFeature.refusal(info.solver(), game);
        if (reason.isPresent()) {
            throw new Declined(reason.get());
        }
        solving = false;
        recorder.stage("Finding routes");
        try {
            Rules.of(game).prepare(game, options.threads());
        } catch (SolverException e) {
            throw new Unsolvable(e);
        }
        recorder.checkCancelled();
        enterSolver();
        double left = Math.max(0, options.timeLimit() - (solvingSince - began) / 1e9);
        recorder.stage("Solving");
        Solution solution = info.solver().solve(game, options.withTimeLimit(left), recorder);
        seconds = (System.nanoTime() - began) / 1e9;
        return solution;
    }

    /** Starts the clock on the plug-in's own code. Routing is not held against it. */
    private void enterSolver() {
        solvingSince = System.nanoTime();
        solving = true;
    }

    private CancellationException cancel(BackgroundCall<Solution> pending) throws InterruptedException {
        recorder.close();
        if (!solving || pending.await(STOP_SECONDS)) {
            return new CancellationException();
        }
        pending.abandon();
        return new CancellationException("Solver " + info.id()
                + " did not stop when it was cancelled. It was given up, and may go on using a processor.");
    }

    private SolverException failure(Throwable thrown) {
        if (thrown instanceof UncheckedSolverException wrapper) {
            return failure(wrapper.getCause());
        }
        String solver = "Solver " + info.id();
        if (thrown instanceof Declined) {
            return new SolverException(solver + " declines this scenario. " + thrown.getMessage());
        }
        if (thrown instanceof Unsolvable && thrown.getCause() instanceof SolverException reason) {
            return reason;
        }
        if (thrown instanceof InfeasibleException infeasible && namesFixedQuantities(infeasible)) {
            return infeasible;
        }
        if (thrown instanceof SolverException) {
            return new SolverException(solver + " found no plan. " + thrown.getMessage(), thrown);
        }
        if (thrown instanceof OutOfMemoryError) {
            return new SolverException(solver + " ran out of memory. Give Java more, with -Xmx.", thrown);
        }
        return new SolverException(solver + " failed with " + FailureMessages.describe(thrown) + ".", thrown);
    }

    /** A solver's word that there is no plan is taken only where the game could lack one. */
    private boolean namesFixedQuantities(InfeasibleException claim) {
        for (Shortfall shortfall : claim.shortfalls()) {
            if (game.markets().curve(shortfall.market()) != DemandCurve.FIXED_QUANTITY) {
                return false;
            }
        }
        return !claim.shortfalls().isEmpty();
    }

    /** Carries a fault of the game, which is not the solver's, back to the caller's thread. */
    private static final class Unsolvable extends SolverException {
        private static final long serialVersionUID = 1L;

        Unsolvable(SolverException reason) {
            super(reason.getMessage(), reason);
        }
    }

    /** Carries a solver's reason for declining back to the caller's thread. */
    private static final class Declined extends SolverException {
        private static final long serialVersionUID = 1L;

        Declined(String reason) {
            super(reason);
        }
    }
}
