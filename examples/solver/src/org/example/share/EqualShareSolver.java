package org.example.share;

import java.util.List;
import java.util.Optional;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;

/**
 * A planner's rule of thumb: serve the same share of every market's potential demand, and try a few shares. Its plans
 * are true equilibria, since the carriers answer exactly, but seldom the shipper's best. It claims no bound.
 */
public final class EqualShareSolver implements Solver {
    private static final Option<Integer> STEPS =
            new Option.Whole("steps", "How many shares above 0 to try.", 50, 1, 10_000);

    /** It builds a whole equilibrium for each share, which is too slow beyond this many volumes. */
    private static final long MOST_VOLUMES = 1_000_000;

    @Override
    public List<Option<?>> options() {
        return List.of(STEPS);
    }

    @Override
    public Optional<String> declines(Game game) {
        long volumes = (long) game.plants().count()
                * game.markets().count()
                * game.carriers().count()
                * game.periods().count();
        return volumes > MOST_VOLUMES
                ? Optional.of("It handles " + MOST_VOLUMES + " volumes, and this scenario has " + volumes + ".")
                : Optional.empty();
    }

    @Override
    public Solution solve(Game game, SolverOptions options, Progress progress) throws SolverException {
        long started = System.nanoTime();
        var carriers = new CarrierResponse(game);
        int steps = options.get(STEPS);
        Equilibrium best = null;
        double bestNpv = Double.NEGATIVE_INFINITY;
        progress.stage("Trying shares");
        for (int step = 0; step <= steps; step++) {
            progress.checkCancelled();
            Optional<Equilibrium> plan = serve(game, carriers, (double) step / steps);
            double npv = plan.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : Accounts.of(plan.get()).shipper().npv();
            if (npv > bestNpv) {
                best = plan.get();
                bestNpv = npv;
            }
            if (best != null) {
                progress.iteration(new Iteration(bestNpv, Double.NaN, Double.NaN));
                if ((System.nanoTime() - started) / 1e9 >= options.timeLimit()) {
                    break;
                }
            }
        }
        if (best == null) {
            throw new SolverException("No share of the markets can be served.");
        }
        return Solution.of(best);
    }

    /** The equilibrium at one share, unless a plant cannot supply what the carriers then fetch from it. */
    private static Optional<Equilibrium> serve(Game game, CarrierResponse carriers, double share) {
        Equilibrium.Builder plan = Equilibrium.builder(game);
        double[][] shipped = new double[game.plants().count()][game.periods().count()];
        for (int market = 0; market < game.markets().count(); market++) {
            for (int period = 0; period < game.periods().count(); period++) {
                double demand = share * game.markets().potentialDemand(market, period);
                double[] fetched = carriers.answer(market, period, demand, plan);
                for (int plant = 0; plant < fetched.length; plant++) {
                    shipped[plant][period] += fetched[plant];
                }
            }
        }
        for (int plant = 0; plant < shipped.length; plant++) {
            if (!LateProduction.plan(game, plant, shipped[plant], plan)) {
                return Optional.empty();
            }
        }
        return Optional.of(plan.build());
    }
}
