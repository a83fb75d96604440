package org.haulberg.solver.certified.internal.bound;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.functions.ConvexMultivariateRealFunction;
import com.joptimizer.optimizers.NewtonLEConstrainedFSP;
import com.joptimizer.optimizers.OptimizationRequest;
import com.joptimizer.solvers.KKTSolver;
import java.util.Arrays;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.linear.ProductOnlyMatrix;
import org.haulberg.solver.certified.internal.linear.Vectors;

/**
 * Minimises the smoothed bound with JOptimizer's damped Newton method. JOptimizer takes the steps and searches along
 * them; its dense linear algebra is replaced by {@link StepModel}. One instance runs once.
 *
 * <p>JOptimizer's tolerances are absolute, so it sees the function less its starting value, in units of the first
 * Newton decrement.
 */
final class NewtonDescent implements ConvexMultivariateRealFunction {
    private static final int MOST_STEPS = 50;
    private static final double SUFFICIENT_DECREASE = 0.05;
    private static final double BACKTRACKING = 0.6;
    /** A stage may end once what is left to gain is this share of how far it has moved; the next goes on from there. */
    private static final double INEXACTNESS = 0.1;
    /** Differences below this share of the function's terms are rounding noise. */
    private static final double NOISE = 1e-11;

    private final SmoothedBound bound;
    private final Budget budget;
    private final double moneyScale;
    private final double floor;
    private final double cutoff;
    private final double slack;
    private final Sample accepted = new Sample();
    private final Sample trial = new Sample();
    private double unit = 1;
    private StepModel.Step step;
    private int steps;

    /** A descent that also stops once the bound is at or below {@code cutoff}, or only {@code slack} is left to gain. */
    NewtonDescent(SmoothedBound bound, Budget budget, double moneyScale, double cutoff, double slack) {
        this.bound = bound;
        this.budget = budget;
        this.moneyScale = moneyScale;
        floor = 1e-27 * moneyScale;
        this.cutoff = cutoff;
        this.slack = slack;
    }

    /** Leaves the bound evaluated at the point reached, and says whether that was the minimum. */
    boolean run() {
        double[] start = bound.point();
        bound.moveTo(start);
        accepted.take(start, 0);
        trial.take(start, 0);
        unit = -Vectors.dot(newtonStep().direction(), accepted.gradient);
        if (!(unit > floor)) {
            return true;
        }
        OptimizationRequest request = new OptimizationRequest();
        request.setF0(this);
        request.setInitialPoint(start);
        request.setTolerance(Math.sqrt(floor / unit) / 2);
        request.setAlpha(SUFFICIENT_DECREASE);
        request.setBeta(BACKTRACKING);
        Newton newton = new Newton();
        newton.setKKTSolver(new StepSolver());
        newton.setOptimizationRequest(request);
        try {
            newton.optimize();
        } catch (JOptimizerException e) {
            throw new IllegalStateException("JOptimizer could not minimise the bound: " + e.getMessage(), e);
        }
        bound.moveTo(newton.getOptimizationResponse().getSolution());
        return steps < MOST_STEPS;
    }

    @Override
    public int getDim() {
        return accepted.point.length;
    }

    @Override
    public double value(DoubleMatrix1D at) {
        double[] point = at.toArray();
        if (Arrays.equals(point, trial.point)) {
            return trial.change / unit;
        }
        // The tangent at a rejected trial is below the function. Where even it is rejected, spare the evaluation.
        double tangent = trial.change + trial.rise(point);
        if (tangent > accepted.change + SUFFICIENT_DECREASE * accepted.rise(point) + 1e-9 * unit) {
            return tangent / unit;
        }
        bound.moveTo(point);
        double change = bound.value() - accepted.raw;
        trial.take(point, 0);
        if (Math.abs(change) < NOISE * (moneyScale + Math.abs(accepted.raw))) {
            // The trapezoid rule is exact on a quadratic piece, and free of the cancellation between two large values.
            change = (accepted.rise(point) - trial.rise(accepted.point)) / 2;
        }
        trial.change = accepted.change + change;
        return trial.change / unit;
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D at) {
        double[] point = at.toArray();
        if (!Arrays.equals(point, accepted.point)) {
            double change = value(at) * unit;
            bound.moveTo(point);
            accepted.take(point, change);
            step = null;
        }
        return new DenseDoubleMatrix1D(Vectors.scaled(accepted.gradient, 1 / unit));
    }

    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D at) {
        gradient(at);
        newtonStep();
        return new ProductOnlyMatrix(getDim(), bound.hessian()::times, 1 / unit);
    }

    private StepModel.Step newtonStep() {
        if (step == null) {
            step = bound.step(floor);
        }
        return step;
    }

    /** A point at which the function was evaluated. */
    private final class Sample {
        private double[] point;
        private double[] gradient;
        private double raw;
        /** The value less that at the start. */
        private double change;

        void take(double[] at, double sinceStart) {
            point = at;
            gradient = bound.gradient();
            raw = bound.value();
            change = sinceStart;
        }

        /** How much the tangent here rises on the way to another point. */
        double rise(double[] to) {
            double sum = 0;
            for (int index = 0; index < to.length; index++) {
                sum += gradient[index] * (to[index] - point[index]);
            }
            return sum;
        }
    }

    /** Adds our reasons to stop to JOptimizer's. */
    private final class Newton extends NewtonLEConstrainedFSP {
        @Override
        protected boolean checkCustomExitConditions(DoubleMatrix1D at) {
            steps++;
            boolean stuck = steps > 1 && Arrays.equals(at.toArray(), accepted.point);
            gradient(at);
            double decrement = 2 * newtonStep().gain();
            boolean close = decrement <= INEXACTNESS * bound.movement() || steps > 2 && decrement <= slack;
            return stuck || close || steps >= MOST_STEPS || bound.least() <= cutoff || budget.expired();
        }
    }

    /** Solves the Newton system in the place of JOptimizer's dense solvers. */
    private final class StepSolver extends KKTSolver {
        @Override
        public DoubleMatrix1D[] solve() {
            return new DoubleMatrix1D[] {new DenseDoubleMatrix1D(newtonStep().direction()), null};
        }
    }
}
