package org.haulberg.solver.certified.internal.bound;

import java.util.List;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * The convex relaxation of a window within given ranges, solved through its dual by the proximal method of
 * multipliers: minimise the {@link SmoothedBound}, move its centres there, stiffen it, and repeat. The method needs no
 * interior point, so zero costs and capacities are nothing special, and it restarts well from a nearby solution.
 *
 * <p>Where every range is one concave piece, the relaxation is exact and its positions are the best plan within them.
 */
public final class Relaxation {
    private static final int MOST_STAGES = 40;
    private static final double LEAST_STIFFNESS = 3;
    private static final double NEARNESS = 30;
    private static final double MOST_FIRST_STIFFNESS = 1e4;
    private static final double MOST_FIRST_MARKET_STIFFNESS = 200;
    private static final double SETTLED_STIFFNESS = 1e5;
    private static final double STIFFENING = 5;
    private static final double MOST_STIFFNESS = 1e8;
    /** The flows' rounding error grows with the stiffness; this much residual for each unit keeps it out of sight. */
    private static final double ROUNDING = 1e-13;

    /** A bound that takes more stages has a flow that creeps on a tiny gain, and needs stiffness more than digits. */
    private static final int CREEPING_STAGES = 12;

    /** A start with a smaller residual, as after a small edit, needs no {@link #approach}. */
    private static final double NEAR_RESIDUAL = 0.003;

    /** An approach starts stiffer and stiffens faster, which pays where the markets are most of the work. */
    private static final double APPROACH_NEARNESS = 1000;

    private static final double APPROACH_STIFFENING = 20;

    private final SmoothedBound bound;
    private final Budget budget;
    private final double moneyScale;
    private double stiffness;
    private double marketStiffness;
    private double stiffening;
    private double firstResidual;
    private boolean settled;
    private int stages;

    /** A relaxation that follows later changes to the ranges at each {@link #restart}. */
    public Relaxation(Window window, Ranges ranges, Budget budget) {
        bound = new SmoothedBound(window, ranges, budget);
        this.budget = budget;
        double money = 0;
        for (int period = window.first(); period < window.first() + window.periods(); period++) {
            money += window.scales().money(period);
        }
        moneyScale = money;
    }

    /** Starts from a point. The nearer that is to a solution, the stiffer the first stage can be. */
    public void restart(DualPoint from) {
        stages = 0;
        bound.restart(from, LEAST_STIFFNESS);
        firstResidual = bound.residual();
        begin(NEARNESS, STIFFENING);
    }

    /**
     * Starts from the values of stock of a polished plan. Its flows are settled and only a few markets would rather be
     * elsewhere, so the flows start stiff, however large the residual of those markets.
     */
    public void restartAtPlan(DualPoint duals) {
        restart(duals);
        stiffness = SETTLED_STIFFNESS;
        marketStiffness = MOST_FIRST_MARKET_STIFFNESS;
        bound.stiffen(stiffness, marketStiffness);
    }

    private void begin(double nearness, double factor) {
        stiffening = factor;
        stiffness = Math.max(LEAST_STIFFNESS, Math.min(MOST_FIRST_STIFFNESS, nearness / firstResidual));
        marketStiffness = Math.min(stiffness, MOST_FIRST_MARKET_STIFFNESS);
        bound.stiffen(stiffness, marketStiffness);
    }

    /**
     * Runs one stage, and says whether there is any use in another.
     *
     * @param cutoff a bound that is low enough
     * @param tolerance the error that the caller will accept; sharp ties slow Newton's method down, so the markets are
     *     made no stiffer than that needs
     */
    public boolean improve(double cutoff, double tolerance) {
        return runStage(cutoff, tolerance, 0);
    }

    /**
     * Runs stages until one moves by less than the given sum of money. The positions are then near the best, but the
     * bound can be far from it, because it is sensitive to the least gain left in a flow.
     */
    public void approach(double nearness) {
        begin(APPROACH_NEARNESS, APPROACH_STIFFENING);
        boolean more = firstResidual > NEAR_RESIDUAL;
        while (more) {
            more = runStage(Double.NEGATIVE_INFINITY, 0.1 * nearness, 0.1 * nearness)
                    && bound.movement() + bound.marketLag() > nearness;
        }
    }

    private boolean runStage(double cutoff, double tolerance, double slack) {
        if (stages > 0) {
            if (settled) {
                boolean creeping = stages > CREEPING_STAGES && tolerance > 0;
                double useful = creeping ? MOST_STIFFNESS : Math.max(MOST_FIRST_STIFFNESS, bound.residual() / ROUNDING);
                stiffness = Math.min(Math.min(MOST_STIFFNESS, useful), stiffening * stiffness);
                if (bound.marketLag() > 0.3 * tolerance) {
                    marketStiffness = Math.min(MOST_STIFFNESS, stiffening * marketStiffness);
                }
            }
            bound.recentre(stiffness, marketStiffness);
        }
        stages++;
        settled = new NewtonDescent(bound, budget, moneyScale, cutoff, slack).run();
        return stages < MOST_STAGES && bound() > cutoff && !budget.expired();
    }

    /** A proved limit on the value of any plan within the ranges. */
    public double bound() {
        return bound.least();
    }

    /** The values of stock that prove the bound. */
    public double[] proof() {
        return bound.leastAt();
    }

    /** An estimate of how much lower more stages could bring the bound. */
    public double error() {
        return bound.error();
    }

    /** The largest relative violation of the optimality conditions. */
    public double residual() {
        return bound.residual();
    }

    /** The point reached. */
    public DualPoint point() {
        return bound.dualPoint();
    }

    /** By cell, the mean position chosen at the point reached. */
    public double[] positions() {
        return bound.positions();
    }

    /** The cells that mix positions at the point reached. */
    public List<Tie> ties() {
        return bound.ties();
    }
}
