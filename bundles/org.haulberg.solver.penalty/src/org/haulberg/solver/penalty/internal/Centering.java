package org.haulberg.solver.penalty.internal;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import com.joptimizer.functions.ConvexMultivariateRealFunction;
import java.util.Arrays;

/**
 * A subproblem with a logarithmic barrier on its inequalities, as JOptimizer sees it. The argument is the move from an
 * anchor and the value is the change since there, which keeps the line search working when both are tiny. Values and
 * gradients are exact; the Hessian is the convex, primal-dual one of {@link NewtonSystem}.
 */
final class Centering implements ConvexMultivariateRealFunction {
    /** One step may use up all of a slack but this share. */
    private static final double KEPT = 0.005;
    /** How far a multiplier's estimate may stray from the one that the barrier implies. */
    private static final double STRAY = 1e3;

    /** A multiplier that falls slowly keeps its row stiff, so that the same row does not block step after step. */
    private static final double FASTEST_FALL = 2;

    private static final int MOST_TRIALS = 50;

    private final Subproblem problem;
    private final SingleLevelModel model;
    private final NewtonSystem system;
    private final double barrier;
    private final double[] anchor;
    private final double[] anchorGradient;
    private final double[] multiplier;
    private double[] slack;
    private boolean stepped;
    private double[] lastMove;
    private double lastValue;
    private int trials;

    Centering(Subproblem problem, NewtonSystem system, Iterate from, double barrier) {
        this.problem = problem;
        this.system = system;
        this.barrier = barrier;
        model = problem.model();
        anchor = from.slack();
        slack = anchor;
        multiplier = from.multiplier().clone();
        anchorGradient = problem.gradient(anchor);
    }

    /** Takes note of JOptimizer's new iterate, and moves the multipliers by their own Newton step. */
    void arrive(DoubleMatrix1D move) {
        double[] reached = model.rowChange(move.toArray());
        double[] aimed = stepped ? model.rowChange(system.lastStep()) : null;
        for (int row = 0; row < reached.length; row++) {
            reached[row] += anchor[row];
            double push = barrier * model.rowWeight[row];
            if (aimed != null) {
                multiplier[row] =
                        Math.max((push - multiplier[row] * aimed[row]) / slack[row], multiplier[row] / FASTEST_FALL);
            }
            double implied = push / reached[row];
            multiplier[row] = Math.min(Math.max(multiplier[row], implied / STRAY), implied * STRAY);
        }
        slack = reached;
        stepped = true;
        trials = 0;
    }

    /** Whether the last line search cut the step to next to nothing, which happens when only rounding is left. */
    boolean stalled() {
        return trials > MOST_TRIALS;
    }

    Iterate iterate() {
        return new Iterate(slack, multiplier, barrier);
    }

    @Override
    public int getDim() {
        return model.variables;
    }

    @Override
    public double value(DoubleMatrix1D point) {
        double[] move = point.toArray();
        // JOptimizer asks for each value three times.
        if (!Arrays.equals(move, lastMove)) {
            trials++;
            lastMove = move;
            lastValue = valueAt(move);
        }
        return lastValue;
    }

    private double valueAt(double[] move) {
        double[] change = model.rowChange(move);
        for (int row = 0; row < change.length; row++) {
            if (!(anchor[row] + change[row] > KEPT * slack[row])) {
                return Double.NaN;
            }
        }
        double value = 0;
        for (int row = 0; row < change.length; row++) {
            value -= barrier * model.rowWeight[row] * StrictMath.log1p(change[row] / anchor[row]);
        }
        double[] bend = problem.hessianTimes(move, change, new double[change.length]);
        for (int k = 0; k < move.length; k++) {
            value += move[k] * (anchorGradient[k] + bend[k] / 2);
        }
        return value;
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D point) {
        double[] move = point.toArray();
        double[] price = new double[slack.length];
        for (int row = 0; row < price.length; row++) {
            price[row] = -barrier * model.rowWeight[row] / slack[row];
        }
        double[] gradient = problem.hessianTimes(move, model.rowChange(move), price);
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] += anchorGradient[k];
        }
        return new DenseDoubleMatrix1D(gradient);
    }

    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D point) {
        double[] stiffness = new double[slack.length];
        for (int row = 0; row < stiffness.length; row++) {
            stiffness[row] = multiplier[row] / slack[row];
        }
        system.convexify(problem, stiffness);
        return new ProductMatrix(model.variables, system::times);
    }
}
