package org.haulberg.solver.certified.internal.bound;

import org.haulberg.solver.certified.internal.linear.BlockTridiagonal;
import org.haulberg.solver.certified.internal.linear.Vectors;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Finds Newton steps. The markets are costly to evaluate and nearly quadratic, while the flows are cheap and full of
 * kinks. So a step minimises a quadratic model of the markets plus the flows as they are, in a few rounds of its own.
 */
final class StepModel {
    private static final int MOST_ROUNDS = 20;
    /** The rounds end when the next promises less than this share of what they have gained. */
    private static final double LEAST_PROMISE = 0.02;

    private static final int MOST_TRIALS = 30;
    /** A search along a direction ends where the slope is at most this share of what it was at first. */
    private static final double FLAT = 0.1;
    /** A rising slope of this share of the first is rounding. */
    private static final double LEVEL = 1e-6;

    /**
     * A step.
     *
     * @param direction by balance, the change in the value of stock
     * @param gain about how much lower the model is at its end
     */
    record Step(double[] direction, double gain) {}

    /** How far to go along a direction, and about how much that gains. */
    private record Move(double length, double gain) {}

    private final FlowTerms flows;
    private final KinkCorrections kinks;
    private final Evaluation quadratic;
    private final Evaluation whole;

    /** A model that may evaluate the given flows wherever it likes. */
    StepModel(Window window, FlowTerms flows) {
        this.flows = flows;
        kinks = new KinkCorrections(window.periods(), window.plants());
        quadratic = new Evaluation(window.periods(), window.plants());
        whole = new Evaluation(window.periods(), window.plants());
    }

    KinkCorrections kinks() {
        return kinks;
    }

    /** The model's Hessian in the last round. */
    BlockTridiagonal hessian() {
        return whole.hessian();
    }

    /**
     * The step from a point.
     *
     * @param markets the derivatives there of all terms but the flows
     * @param noise a gain that is too small to matter
     */
    Step step(double[] point, Evaluation markets, double stiffness, double noise) {
        quadratic.copy(markets);
        kinks.correct(point, quadratic);
        double[] total = new double[point.length];
        double[] at = point.clone();
        double gain = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            whole.copy(quadratic);
            flows.evaluate(at, stiffness, whole.gradient());
            flows.addCurvature(stiffness, whole);
            double[] direction = Vectors.scaled(whole.hessian().solve(whole.gradient()), -1);
            double decrement = -Vectors.dot(direction, whole.gradient());
            if (!(decrement > Math.max(noise, LEAST_PROMISE * gain))) {
                break;
            }
            double[] turn = quadratic.hessian().times(direction);
            Move move = search(at, direction, Vectors.dot(turn, direction), decrement, stiffness);
            if (move.length() == 0) {
                break;
            }
            gain += move.gain();
            for (int index = 0; index < at.length; index++) {
                total[index] += move.length() * direction[index];
                at[index] = point[index] + total[index];
                quadratic.gradient()[index] += move.length() * turn[index];
            }
        }
        return new Step(total, gain);
    }

    /** Brackets the minimum within one full step by its slope, and stops short of it, so that no move loses. */
    private Move search(double[] at, double[] direction, double curvature, double decrement, double stiffness) {
        double firstSlope = Vectors.dot(quadratic.gradient(), direction);
        double low = 0;
        double lowSlope = -decrement;
        double high = 1;
        double highSlope = 0;
        double gain = 0;
        double length = 1;
        for (int trial = 0; trial < MOST_TRIALS && low < high && lowSlope < -FLAT * decrement; trial++) {
            double slope = firstSlope + curvature * length + flows.slope(at, direction, length, stiffness);
            if (slope > LEVEL * decrement) {
                high = length;
                highSlope = slope;
            } else {
                gain -= (lowSlope + slope) / 2 * (length - low);
                low = length;
                lowSlope = slope;
            }
            double secant = Math.max(0.25, Math.min(0.9, 0.97 * lowSlope / (lowSlope - highSlope)));
            length = low + secant * (high - low);
        }
        return new Move(low, gain);
    }
}
