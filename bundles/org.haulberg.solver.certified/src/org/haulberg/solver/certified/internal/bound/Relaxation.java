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
    private static final double COLD_STIFFNESS = 3;
    private static final double NEAR_STIFFNESS = 100;
    private static final double STIFFENING = 5;
    /** The flows' rounding error grows with the stiffness, and would show in the polished prices beyond this. */
    private static final double MOST_STIFFNESS = 1e5;

    private final SmoothedBound bound;
    private final Budget budget;
    private final double moneyScale;
    private double stiffness;
    private boolean settled;
    private int stages;

    /** A relaxation that follows later changes to the ranges at each {@link #restart}. */
    public Relaxation(Window window, Ranges ranges, Budget budget) {
        bound = new SmoothedBound(window, ranges, budget);
        this.budget = budget;
        double money = 0;
        for (int period = window.first(); period < window.first() + window.periods(); period++) {
            money += window.plants()
                    * window.scales().quantity(period)
                    * window.scales().stockValue(period);
        }
        moneyScale = money;
    }

    /** Starts from a point; {@code near} says that it solved a problem much like this one. */
    public void restart(DualPoint from, boolean near) {
        stiffness = near ? NEAR_STIFFNESS : COLD_STIFFNESS;
        stages = 0;
        bound.restart(from, stiffness);
    }

    /** Runs one stage, and says whether there is any use in another. */
    public boolean improve(double cutoff) {
        if (stages > 0) {
            stiffness = settled ? Math.min(MOST_STIFFNESS, STIFFENING * stiffness) : stiffness;
            bound.recentre(stiffness);
        }
        stages++;
        settled = new NewtonDescent(bound, budget, moneyScale, cutoff).run();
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
