package org.haulberg.game.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.haulberg.game.Game;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;

/**
 * Several solvers' results on one game. They run one after another, on routes found beforehand, so that their times can
 * be compared. A result whose bound is below another solver's verified plan is rejected.
 *
 * @param entries one for each solver, in the order given
 */
public record SolverComparison(List<Entry> entries) {
    /** Copies the list. */
    public SolverComparison {
        entries = List.copyOf(entries);
    }

    /**
     * How one solver did.
     *
     * @param result its verified result, if it has one
     * @param failure why it has none; else empty
     * @param seconds the time that it took to solve, or to fail
     */
    public record Entry(SolverInfo solver, Optional<Result> result, String failure, double seconds) {
        /** The largest of the verifier's residuals. */
        public Optional<Residual> worstResidual() {
            return result.flatMap(found -> found.residuals().stream().max(Comparator.comparingDouble(Residual::size)));
        }

        private double npv() {
            return result.map(found -> found.accounts().shipper().npv()).orElse(Double.NEGATIVE_INFINITY);
        }
    }

    /**
     * Runs the solvers. One that fails does not stop the others.
     *
     * @param options gives each solver's settings
     * @throws InfeasibleException if the game has no feasible plan
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static SolverComparison run(
            Game game, List<SolverInfo> solvers, Function<SolverInfo, SolverOptions> options, Progress progress)
            throws InfeasibleException {
        Solving.requireFeasible(game);
        List<Entry> entries = new ArrayList<>();
        InfeasibleException infeasible = null;
        for (SolverInfo solver : solvers) {
            SolverOptions settings = options.apply(solver);
            game.routing(settings.threads());
            long began = System.nanoTime();
            try {
                Result result = Solving.solve(game, solver, settings, new Named(solver.id(), progress));
                entries.add(
                        new Entry(solver, Optional.of(result), "", result.run().seconds()));
            } catch (SolverException e) {
                infeasible = e instanceof InfeasibleException found ? found : infeasible;
                entries.add(new Entry(solver, Optional.empty(), e.getMessage(), (System.nanoTime() - began) / 1e9));
            }
        }
        if (infeasible != null && new SolverComparison(entries).best().isEmpty()) {
            throw infeasible;
        }
        new SolverComparison(entries).best().ifPresent(best -> entries.replaceAll(entry -> heldAgainst(best, entry)));
        return new SolverComparison(entries);
    }

    /** The entry with the highest NPV for the shipper; empty if every solver failed. */
    public Optional<Entry> best() {
        return entries.stream().filter(entry -> entry.result().isPresent()).max(Comparator.comparingDouble(Entry::npv));
    }

    /** How far an entry's NPV is below the best one, relative to that; NaN if it has no result. */
    public double shortfall(Entry entry) {
        if (entry.result().isEmpty()) {
            return Double.NaN;
        }
        double best = best().orElse(entry).npv();
        return (best - entry.npv()) / new Gaps(entry.result().get().game()).scale(best);
    }

    private static Entry heldAgainst(Entry best, Entry entry) {
        if (entry.result().isEmpty() || entry.result().get().upperBound().isEmpty()) {
            return entry;
        }
        double bound = entry.result().get().upperBound().getAsDouble();
        if (best.npv() <= SolutionAcceptance.refuting(entry.result().get().game(), bound)) {
            return entry;
        }
        String reason = SolutionAcceptance.falseBound(
                bound, best.npv(), "the plan of solver " + best.solver().id());
        return new Entry(
                entry.solver(),
                Optional.empty(),
                SolutionAcceptance.rejected(entry.solver().id()) + reason,
                entry.seconds());
    }

    /** Puts the solver's id before each stage. */
    private record Named(String id, Progress listener) implements Progress {
        @Override
        public boolean isCancelled() {
            return listener.isCancelled();
        }

        @Override
        public void stage(String description) {
            listener.stage(id + ": " + description);
        }

        @Override
        public void iteration(Iteration iteration) {
            listener.iteration(iteration);
        }
    }
}
