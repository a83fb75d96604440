package org.haulberg.solver.penalty.internal;

import java.util.Optional;
import java.util.Random;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.verify.Verifier;

/**
 * Steps 1 to 3 of section 4.3: solve the penalised model, and multiply η by σ until the penalty is at most ε.
 *
 * <p>Each round begins where the one before passed a moderate barrier weight, because an interior method cannot move
 * from a point on the boundary. A round whose penalty is small but whose plan is not yet an equilibrium does not end the
 * method.
 */
final class PenaltyMethod {
    /** The barrier weight of a fresh start. */
    private static final double COLD = 1e-2;
    /** The barrier weight at which one round hands over to the next. */
    private static final double WARM = 1e-4;
    /** Beyond this, the shipper's profit is lost in the rounding of the penalty. */
    private static final double HIGHEST_ETA = 1e9;
    /** A random start begins with up to this many times η₀, so that it is not drawn to where the others end. */
    private static final double ETA_SPREAD = 100;

    private final SingleLevelModel model;
    private final Schedule schedule;
    private final Progress progress;
    private final BarrierMethod barrier;

    /** The checkpoint runs before every Newton step, and throws to end the search. */
    PenaltyMethod(SingleLevelModel model, Schedule schedule, Progress progress, Runnable checkpoint) {
        this.model = model;
        this.schedule = schedule;
        this.progress = progress;
        barrier = new BarrierMethod(model, checkpoint);
    }

    /** Starts well inside the feasible set. */
    Optional<Equilibrium> fromCentre() {
        return from(centre(), schedule.eta());
    }

    /** Starts as the paper does, at the optimum of the model without the complementarity constraint. */
    Optional<Equilibrium> fromRelaxation() {
        return from(barrier.descend(new Subproblem(model, 0), centre(), WARM), schedule.eta());
    }

    /** Starts at random flows, and at a random multiple of η₀. */
    Optional<Equilibrium> fromRandomPoint(Random random) {
        double eta = schedule.eta() * StrictMath.pow(ETA_SPREAD, random.nextDouble());
        double weight = WARM * StrictMath.pow(COLD / WARM, random.nextDouble());
        return from(Starts.point(model, () -> 0.02 + 0.96 * random.nextDouble(), weight), eta);
    }

    private Iterate centre() {
        return Starts.point(model, () -> 0.6, COLD);
    }

    private Optional<Equilibrium> from(Iterate start, double firstEta) {
        int sales = Math.max(1, model.sales.size());
        // The barrier itself leaves up to twice its weight in each product.
        double finest = Math.min(WARM, schedule.epsilon() / 4 * sales / Math.max(1, model.flows));
        Iterate handover = start;
        for (double eta = firstEta; eta <= HIGHEST_ETA; eta *= schedule.sigma()) {
            Subproblem problem = new Subproblem(model, eta);
            handover = barrier.descend(problem, handover, WARM);
            double[] optimum = barrier.descend(problem, handover, finest).slack();
            Equilibrium plan = Plan.at(model, optimum);
            double penalty = problem.penalty(optimum) / sales;
            progress.iteration(new Iteration(Accounts.of(plan).shipper().npv(), Double.NaN, penalty));
            if (penalty <= schedule.epsilon() && Verifier.verify(plan).passed()) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }
}
