package org.haulberg.solver.penalty.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.GameFeature;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;

/**
 * The penalty method of Mozafari, Karimi and Mahootchi (Scientia Iranica E 23, 2016, section 4.3), from several starts.
 *
 * <p>The carriers' optimality conditions become constraints of the shipper's problem, and the products that must be 0
 * are penalised. Each start ends in a local optimum, and the best is returned without a bound. The method uses neither
 * another solver nor the carriers' exact answer.
 */
public final class PenaltySolver implements Solver {
    static final int MOST_FLOWS = 20_000;
    static final int MOST_ROUTES_TO_A_MARKET = 100;

    private static final Option.Real ETA = new Option.Real("eta0", "The first penalty parameter.", 1.0, 1e-6, 1e6);
    private static final Option.Real SIGMA =
            new Option.Real("sigma", "The factor by which the penalty parameter grows each round.", 5.0, 1.1, 1e3);
    private static final Option.Real EPSILON = new Option.Real(
            "epsilon", "The penalty at which to stop, as a share of the money at stake.", 1e-10, 1e-12, 1e-2);
    private static final Option.Whole STARTS = new Option.Whole(
            "starts", "How many starts: the relaxed optimum, as in the paper, then random ones.", 4, 1, 10_000);
    private static final Option.Whole SEED =
            new Option.Whole("seed", "Fixes the random starts.", 1, 0, Integer.MAX_VALUE);

    /** A later start must be this much better, relatively, to replace an earlier one. */
    private static final double BETTER = 1e-10;

    @Override
    public List<Option<?>> options() {
        return List.of(ETA, SIGMA, EPSILON, STARTS, SEED);
    }

    @Override
    public Set<GameFeature> supportedFeatures() {
        return Set.of(GameFeature.HANDLING_COSTS, GameFeature.LISTED_LANE_COSTS);
    }

    @Override
    public Optional<String> declines(Game game) {
        long flows = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            long routes = RouteSets.most(game, market);
            if (routes > MOST_ROUTES_TO_A_MARKET) {
                String what = "routes to market " + game.markets().id(market) + ", counting each plant and carrier";
                return Optional.of(tooMany(routes, what, MOST_ROUTES_TO_A_MARKET));
            }
            flows += routes * game.periods().count();
        }
        return flows > MOST_FLOWS
                ? Optional.of(tooMany(flows, "route flows, one for each route, carrier and period", MOST_FLOWS))
                : Optional.empty();
    }

    @Override
    public Solution solve(Game game, SolverOptions options, Progress progress) throws SolverException {
        long began = System.nanoTime();
        Runnable checkpoint = () -> {
            progress.checkCancelled();
            if ((System.nanoTime() - began) / 1e9 > options.timeLimit()) {
                throw new TimeIsUp();
            }
        };
        Schedule schedule = new Schedule(options.get(ETA), options.get(SIGMA), options.get(EPSILON));
        PenaltyMethod method = new PenaltyMethod(new SingleLevelModel(game), schedule, progress, checkpoint);
        Random random = new Random(new Random(options.get(SEED)).nextLong());
        int starts = options.get(STARTS);
        Equilibrium best = null;
        try {
            for (int start = 1; start <= starts; start++) {
                progress.stage("Start " + start + " of " + starts);
                Optional<Equilibrium> found = start == 1 ? method.fromRelaxation() : method.fromRandomPoint(random);
                if (found.isPresent() && (best == null || beats(found.get(), best))) {
                    best = found.get();
                }
            }
        } catch (TimeIsUp e) {
            if (best == null) {
                throw new SolverException("The time limit came before any start had reached an equilibrium.");
            }
        }
        if (best == null) {
            throw new SolverException(
                    "No start brought the penalty down to epsilon. Try a lower eta0, a higher epsilon or more starts.");
        }
        return Solution.of(best);
    }

    private static boolean beats(Equilibrium challenger, Equilibrium holder) {
        double npv = Accounts.of(challenger).shipper().npv();
        return new Gaps(holder.game()).between(Accounts.of(holder).shipper().npv(), npv) > BETTER;
    }

    private static String tooMany(long count, String what, int most) {
        return String.format(
                Locale.ROOT,
                "It has %,d %s, and the penalty method takes at most %,d. Use the certified solver.",
                count,
                what,
                most);
    }

    /** Leaves JOptimizer's loop at the time limit. */
    private static final class TimeIsUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
