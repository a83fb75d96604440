package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.solver.certified.internal.linear.Vectors;

/**
 * Finds Newton steps of a {@link SmoothedDual}. The function is full of kinks, and the next step must see the one that
 * stopped this step. So a step ends where the function has become nearly flat along it, not merely where it is lower.
 */
final class NewtonSteps {
    private static final int MOST_TRIALS = 60;
    /** The share of the first slope that counts as flat, and that the full step may leave. */
    private static final double FLAT = 0.6;

    private static final double FLAT_AT_FULL_STEP = 0.7;
    private static final double LENGTHENING = 4;
    /** The least share of the bracket that a trial between its ends cuts off. */
    private static final double LEAST_CUT = 0.15;

    /** The slope at a multiple of the Newton direction. */
    private record Trial(double length, double slope) {
        double root(Trial other) {
            return length + (other.length - length) * slope / (slope - other.slope);
        }
    }

    private final SmoothedDual dual;

    NewtonSteps(SmoothedDual dual) {
        this.dual = dual;
    }

    double[] from(double[] point) {
        double[] gradient = dual.gradient(point);
        double[] direction = dual.direction();
        double first = Vectors.dot(gradient, direction);
        return first < 0 ? Vectors.scaled(direction, length(point, direction, first)) : new double[point.length];
    }

    /** The slope is piecewise linear, so two trials beyond the last kink point to its root. */
    private double length(double[] point, double[] direction, double first) {
        Trial low = new Trial(0, first);
        Trial high = null;
        double length = 1;
        for (int count = 0; count < MOST_TRIALS; count++) {
            double[] there = point.clone();
            Vectors.subtract(there, -length, direction, there.length);
            Trial trial = new Trial(length, Vectors.dot(dual.gradient(there), direction));
            if (trial.slope <= -FLAT * first && trial.slope >= (count == 0 ? FLAT_AT_FULL_STEP : FLAT) * first) {
                return length;
            }
            double pointed = trial.slope > 0 && high != null ? trial.root(high) : Double.NaN;
            low = trial.slope < 0 ? trial : low;
            high = trial.slope < 0 ? high : trial;
            if (high == null) {
                length *= LENGTHENING;
            } else if (pointed > low.length && pointed < high.length) {
                length = pointed;
            } else {
                double cut = (high.length - low.length) * (trial.slope < 0 ? 0.5 : LEAST_CUT);
                length = Math.max(low.length + cut, Math.min(high.length - LEAST_CUT * cut, low.root(high)));
            }
        }
        return low.length;
    }
}
