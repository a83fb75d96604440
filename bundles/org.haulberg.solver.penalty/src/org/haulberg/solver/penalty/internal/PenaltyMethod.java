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
    /** A random start changes what a sale is worth by up to its stake, times a factor from this to 1. */
    private static final double LEAST_TILT = 0.1;
    /** A penalty within this factor of what the barrier leaves in it means that an equilibrium is near. */
    private static final double NEAR = 1.02;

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

    /** Starts as the paper does, at the optimum of the model without the complementarity constraint. */
    Optional<Equilibrium> fromRelaxation() {
        Iterate inside = Starts.point(model, () -> 0.6, COLD);
        return from(barrier.descend(new Subproblem(model, 0), inside, WARM), schedule.eta());
    }

    /**
     * Starts near an equilibrium of a game in which each sale is worth a little more or less. Random flows alone would
     * not do: the first barrier draws them all to one point.
     */
    Optional<Equilibrium> fromRandomPoint(Random random) {
        double size = StrictMath.pow(LEAST_TILT, random.nextDouble());
        double[] tilt = new double[model.rows];
        double products = 0;
        for (Sale sale : model.sales) {
            tilt[sale.demandRow()] = size * model.importance(sale) * (2 * random.nextDouble() - 1);
            products += sale.size * model.importance(sale);
        }
        Iterate point = Starts.point(model, () -> 0.02 + 0.96 * random.nextDouble(), COLD);
        for (double eta = schedule.eta(); eta <= HIGHEST_ETA; eta *= schedule.sigma()) {
            Subproblem tilted = new Subproblem(model, eta, tilt);
            point = barrier.descend(tilted, point, WARM);
            if (tilted.penalty(point.slack()) <= NEAR * WARM * products) {
                return from(point, eta);
            }
        }
        return Optional.empty();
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
            Equilibrium plan = RouteFlowPlan.at(model, optimum);
            double penalty = problem.penalty(optimum) / sales;
            progress.iteration(new Iteration(Accounts.of(plan).shipper().npv(), Double.NaN, penalty));
            if (penalty <= schedule.epsilon() && Verifier.verify(plan).passed()) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }
}
