package org.haulberg.game.run;

import java.math.BigDecimal;
import java.math.MathContext;
import org.haulberg.game.Game;
import org.haulberg.game.Plants;
import org.haulberg.game.internal.Rules;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;

/**
 * The one way from a game to a {@link Result}: check that there is a feasible plan, run the solver under supervision, and
 * verify what it returns. It may be used by several threads at once.
 */
public final class Solving {
    private static final double GRACE_SECONDS = 5;
    private static final double GRACE_SHARE_OF_LIMIT = 0.1;
    private static final double GRACE_SECONDS_PER_LANE_VALUE = 1e-5;
    private static final double ROUNDING = 1e-13;

    private Solving() {}

    /** Solves a game with the default solver and settings. */
    public static Result solve(Game game) throws SolverException {
        return solve(game, Solvers.installed().get(Solvers.DEFAULT_ID), SolverOptions.defaults(), Progress.NONE);
    }

    /**
     * Solves a game. The solver runs on another thread, from which {@code progress} is called.
     *
     * @return a verified equilibrium
     * @throws InfeasibleException if the game has no feasible plan
     * @throws SolverException with the reason for the user, if the solver declines, fails, overruns its time limit or
     *     returns something that does not pass verification
     * @throws java.util.concurrent.CancellationException within about a second of {@code progress} being cancelled or
     *     the calling thread interrupted; it has a message only if the solver did not stop
     */
    public static Result solve(Game game, SolverInfo solver, SolverOptions options, Progress progress)
            throws SolverException {
        double laneValues = Rules.of(game).laneValues(game);
        double grace =
                GRACE_SECONDS + GRACE_SHARE_OF_LIMIT * options.timeLimit() + GRACE_SECONDS_PER_LANE_VALUE * laneValues;
        return solve(game, solver, options, progress, grace);
    }

    /** As above, giving the solver up {@code grace} seconds after its time limit. */
    static Result solve(Game game, SolverInfo solver, SolverOptions options, Progress progress, double grace)
            throws SolverException {
        try {
            solver.check(options);
        } catch (IllegalArgumentException e) {
            throw new SolverException(e.getMessage(), e);
        }
        requireFeasible(game);
        SupervisedSolve supervised = new SupervisedSolve(game, solver, options, progress);
        Solution solution = supervised.solve(grace);
        progress.stage("Verifying");
        return new SolutionAcceptance(game, options, supervised.run()).accept(solution);
    }

    /** Checks the closing stocks. Only fixed quantities can keep the shipper from selling nothing to reach them. */
    static void requireFeasible(Game game) throws InfeasibleException {
        Plants plants = game.plants();
        for (int plant = 0; plant < plants.count(); plant++) {
            double reach = plants.initialStock(plant);
            for (int period = 0; period < game.periods().count(); period++) {
                reach += game.periods().span(period) * plants.capacity(plant, period);
            }
            if (reach < plants.closingStock(plant) * (1 - ROUNDING)) {
                throw new InfeasibleException(
                        plants.id(plant),
                        "There is no feasible plan: plant " + plants.id(plant) + " cannot reach its closing stock of "
                                + plain(plants.closingStock(plant)) + ". At full capacity and shipping nothing, it"
                                + " ends with " + plain(reach) + ". Lower its closing stock, or raise its capacity or"
                                + " initial stock.");
            }
        }
    }

    /** A number for a message, without an exponent or rounding noise. */
    static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }
}
