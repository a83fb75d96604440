package org.haulberg.solver.certified;

import java.util.Optional;
import java.util.Set;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.game.solver.GameFeature;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.solver.UncheckedSolverException;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.plan.Equilibria;
import org.haulberg.solver.certified.internal.plan.StockValues;
import org.haulberg.solver.certified.internal.problem.Curves;
import org.haulberg.solver.certified.internal.problem.Window;
import org.haulberg.solver.certified.internal.search.Search;
import org.haulberg.solver.certified.internal.tender.TenderSolve;

/**
 * Finds the shipper's best plan and proves it.
 *
 * <p>Under the paper's rule the carriers' answer makes the shipper's profit in each market and period a piecewise quadratic curve. Only the
 * stock balances tie the curves together, so pricing those gives an upper bound, which JOptimizer minimises. A plan is
 * read off the minimum and polished; where markets tie, branching closes the remaining gap.
 *
 * <p>Under the tender rule the problem is concave, and the same kind of bound closes without branching.
 *
 * <p>Before: every plant can reach its closing stock. After: the plan is feasible and the bound is true, also at the time limit.
 */
public final class CertifiedSolver implements Solver {
    /** The lane-periods below which a second thread costs more than it saves. */
    private static final int PARALLEL_LANES = 20_000;

    /** What a solve leaves for the next one, after an edit. */
    private record Memo(Curves curves, DualPoint root) {}

    @Override
    public Set<GameFeature> supportedFeatures() {
        return Set.of(GameFeature.TENDER_RULE, GameFeature.HANDLING_COSTS, GameFeature.LISTED_LANE_COSTS);
    }

    /**
     * {@inheritDoc}
     *
     * @throws UncheckedSolverException if fixed quantities under the tender rule cannot be met, or not in the time given
     */
    @Override
    public Solution solve(Game game, SolverOptions options, Progress progress) {
        try {
            return game.rule() == MarketRule.TENDER
                    ? new TenderSolve(game, options, progress).run()
                    : solvePaper(game, options, progress);
        } catch (SolverException noPlan) {
            throw new UncheckedSolverException(noPlan);
        }
    }

    private static Solution solvePaper(Game game, SolverOptions options, Progress progress) {
        long lanes = (long) game.plants().count()
                * game.markets().count()
                * game.carriers().count()
                * game.periods().count();
        int threads = lanes < PARALLEL_LANES ? 1 : options.threads();
        Budget budget = new Budget(options.timeLimit(), threads, progress);
        Optional<Memo> memo = options.warmStart()
                .flatMap(earlier -> earlier.memo(Memo.class))
                .filter(earlier -> earlier.curves().hasShapeOf(game));

        progress.stage("Finding routes");
        game.routing(options.threads());
        progress.stage("Tracing the carriers' answers");
        CarrierResponse response = new CarrierResponse(game);
        Curves curves = new Curves(game, response, memo.map(Memo::curves), threads, progress);
        Window whole = new Window(game, curves);
        Search.Outcome outcome =
                new Search(whole, new Gaps(game), options.gap(), budget, progress).run(memo.map(Memo::root));

        Equilibrium equilibrium =
                Equilibria.of(game, response, whole, outcome.best().plan(), threads);
        return Solution.of(equilibrium)
                .withUpperBound(Math.min(outcome.bound(), game.revenueCeiling()))
                .withShadowPrices(new ShadowPrices(game, StockValues.least(whole, outcome.best(), threads)))
                .withMemo(new Memo(curves, outcome.root()));
    }
}
