package org.haulberg.solver.certified.internal.bound;

import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * The plants' part of the bound: each flow goes to the limit that gains most. It is smoothed by a penalty on moving
 * away from the amount that the flow had at the last {@link #recentre}.
 */
final class FlowTerms {
    private final Window window;
    private final double[] response;
    private final double[] amounts;
    private final double[] centres;
    /** How far the amount that a flow wants lies beyond its limits. */
    private final double[] overshoot;

    private double exact;
    private double mixed;
    private double penalty;

    /** Terms whose smoothing is in proportion to how strongly the markets respond at each balance. */
    FlowTerms(Window window, double[] response) {
        this(window, response, new double[window.flows().count()]);
    }

    private FlowTerms(Window window, double[] response, double[] centres) {
        this.window = window;
        this.response = response;
        this.centres = centres;
        amounts = new double[centres.length];
        overshoot = new double[centres.length];
    }

    /** Terms that share the centres of these, and can be evaluated without disturbing them. */
    FlowTerms twin() {
        return new FlowTerms(window, response, centres);
    }

    void restart(double[] from) {
        System.arraycopy(from, 0, amounts, 0, amounts.length);
    }

    void recentre() {
        System.arraycopy(amounts, 0, centres, 0, amounts.length);
    }

    /** Lets all flows choose, and adds them to the gradient. */
    void evaluate(double[] stockValues, double stiffness, double[] gradient) {
        exact = 0;
        mixed = 0;
        penalty = 0;
        for (int index = 0; index < amounts.length; index++) {
            Flow flow = window.flows().get(index);
            double gain = flow.gain(stockValues);
            double flowResponse = stiffness * response[flow.balance()];
            double wanted = centres[index] + flowResponse * gain;
            double amount = flow.nearest(wanted);
            amounts[index] = amount;
            overshoot[index] = Math.abs(wanted - amount);
            exact += gain * (gain > 0 ? flow.most() : flow.least());
            mixed += gain * amount;
            penalty += (amount - centres[index]) * (amount - centres[index]) / (2 * flowResponse);
            if (flow.to() != Flow.OUTSIDE) {
                gradient[flow.to()] += amount;
            }
            if (flow.from() != Flow.OUTSIDE) {
                gradient[flow.from()] -= amount;
            }
        }
    }

    /** The slope of the smoothed terms along a direction, at some length from a point. */
    double slope(double[] stockValues, double[] direction, double length, double stiffness) {
        double slope = 0;
        for (int index = 0; index < centres.length; index++) {
            Flow flow = window.flows().get(index);
            double rise = flow.rise(direction);
            double gain = flow.gain(stockValues) + length * rise;
            slope += rise * flow.nearest(centres[index] + stiffness * response[flow.balance()] * gain);
        }
        return slope;
    }

    /**
     * Adds the flows' curvature. A flow at a limit has none, and a step that ignored it would shoot far past the point
     * at which it starts to move. So it gets the curvature of the secant to where it would make up the typical
     * imbalance, which fades as the minimum comes near.
     */
    void addCurvature(double stiffness, Evaluation into) {
        double[] gradient = into.gradient();
        double steepness = 0;
        for (int balance = 0; balance < gradient.length; balance++) {
            steepness += gradient[balance] * gradient[balance] / response[balance] / gradient.length;
        }
        for (int index = 0; index < amounts.length; index++) {
            Flow flow = window.flows().get(index);
            if (flow.most() > flow.least()) {
                double curvature = stiffness * response[flow.balance()];
                if (overshoot[index] > 0) {
                    double imbalance = Math.sqrt(steepness * response[flow.balance()]);
                    curvature *= imbalance / (imbalance + overshoot[index]);
                }
                if (flow.from() != Flow.OUTSIDE && flow.to() != Flow.OUTSIDE) {
                    into.hessian().addLink(flow.from(), curvature);
                } else {
                    into.hessian().addDiagonal(flow.balance(), curvature);
                }
            }
        }
    }

    /** The present value of the best choices. */
    double exact() {
        return exact;
    }

    /** The present value of the smoothed choices. */
    double mixed() {
        return mixed;
    }

    /** The present value of the smoothing penalty. */
    double penalty() {
        return penalty;
    }

    /** How far a flow has moved from its centre. */
    double moved(int index) {
        return Math.abs(amounts[index] - centres[index]);
    }

    double[] amounts() {
        return amounts.clone();
    }
}
