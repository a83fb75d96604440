package org.haulberg.solver.certified.internal.bound;

import java.util.Arrays;

/**
 * Curvature that the Hessian does not show: a market that is about to tie bends the bound sharply, and a step that
 * crosses that kink is cut short in all periods. So where a period's gradient turned much more than was predicted, the
 * next steps get a symmetric rank-one correction there. Without it, the number of steps grows with the horizon.
 */
final class KinkCorrections {
    /** A kink shows as more unpredicted curvature than this, as a share of what was predicted. */
    private static final double SURPRISE = 0.5;
    /** What is left of a correction after each step. */
    private static final double FADING = 0.5;

    private final int plants;
    private final Evaluation predicted;
    /** By period, a lower triangle. */
    private final double[][] corrections;

    private double[] origin;

    KinkCorrections(int periods, int plants) {
        this.plants = plants;
        predicted = new Evaluation(periods, plants);
        corrections = new double[periods][plants * plants];
    }

    /** Drops all corrections, because the function has changed. */
    void forget() {
        origin = null;
        for (double[] correction : corrections) {
            Arrays.fill(correction, 0);
        }
    }

    /** Adds the corrections to the derivatives from which a step starts, and predicts from there on. */
    void correct(double[] point, Evaluation derivatives) {
        origin = point.clone();
        predicted.copy(derivatives);
        for (int period = 0; period < corrections.length; period++) {
            derivatives.hessian().addBlock(period, 1, corrections[period]);
            for (int at = 0; at < corrections[period].length; at++) {
                corrections[period][at] *= FADING;
            }
        }
    }

    /** Compares the gradient at a point with the prediction. */
    void observe(double[] point, double[] gradient) {
        if (origin == null) {
            return;
        }
        double[] step = new double[point.length];
        for (int index = 0; index < step.length; index++) {
            step[index] = point[index] - origin[index];
        }
        double[] turn = predicted.hessian().times(step);
        double[] miss = new double[plants];
        for (int period = 0; period < corrections.length; period++) {
            double expected = 0;
            double unexpected = 0;
            for (int plant = 0; plant < plants; plant++) {
                int index = period * plants + plant;
                miss[plant] = gradient[index] - predicted.gradient()[index] - turn[index];
                expected += turn[index] * step[index];
                unexpected += miss[plant] * step[index];
            }
            if (expected > 0 && unexpected > SURPRISE * expected) {
                setOuterProduct(corrections[period], miss, 1 / unexpected);
            }
        }
    }

    private void setOuterProduct(double[] triangle, double[] vector, double factor) {
        for (int row = 0; row < plants; row++) {
            for (int column = 0; column <= row; column++) {
                triangle[row * plants + column] = factor * vector[row] * vector[column];
            }
        }
    }
}
