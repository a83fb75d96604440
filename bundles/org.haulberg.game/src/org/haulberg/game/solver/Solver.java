package org.haulberg.game.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
     * Solves a game that this solver {@linkplain #supportedFeatures supports} and did not {@linkplain #declines
     * decline}. At the time limit, it returns the best plan that it has. Under the paper's rule the game has a feasible
     * plan; under the tender rule it may lack the goods or the fleets for its fixed quantities.
     *
     * @throws InfeasibleException with the shortfalls, if fixed quantities cannot be met
     * @throws SolverException if it found no plan
     * @throws java.util.concurrent.CancellationException soon after {@code progress} is cancelled
     */
    Solution solve(Game game, SolverOptions options, Progress progress) throws SolverException;

    /** This solver's own options, from which the command line and the workbench build their controls. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** What this solver handles beyond the paper's game. It is never shown a game that needs anything else. */
    default Set<GameFeature> supportedFeatures() {
        return Set.of();
    }

    /** Why this solver cannot handle a game, as a sentence for the user; empty if it can. */
    default Optional<String> declines(Game game) {
        return Optional.empty();
    }
}
