package org.haulberg.game.solver;

import java.util.List;
import java.util.Optional;
import org.haulberg.game.Game;

/**
 * Finds an equilibrium. Register an implementation, with a public constructor without parameters, at the extension
 * point {@code org.haulberg.game.solvers}.
 *
 * <p>One instance may solve several games at once, so keep no run state in fields. Whatever is returned is verified
 * before anybody sees it.
 */
public interface Solver {
    /**
     * Solves a game that has a feasible plan and that this solver did not {@linkplain #declines decline}. At the time
     * limit, it returns the best plan that it has.
     *
     * @throws SolverException if it found no plan
     * @throws java.util.concurrent.CancellationException soon after {@code progress} is cancelled
     */
    Solution solve(Game game, SolverOptions options, Progress progress) throws SolverException;

    /** This solver's own options, from which the command line and the workbench build their controls. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Why this solver cannot handle a game, as a sentence for the user; empty if it can. */
    default Optional<String> declines(Game game) {
        return Optional.empty();
    }
}
