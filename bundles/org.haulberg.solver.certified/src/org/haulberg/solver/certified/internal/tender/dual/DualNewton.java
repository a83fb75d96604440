package org.haulberg.solver.certified.internal.tender.dual;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.functions.ConvexMultivariateRealFunction;
import com.joptimizer.optimizers.NewtonLEConstrainedFSP;
import com.joptimizer.optimizers.OptimizationRequest;
import com.joptimizer.solvers.KKTSolver;
import java.util.Arrays;
import java.util.function.Predicate;
import org.haulberg.solver.certified.internal.linear.ProductOnlyMatrix;
import org.haulberg.solver.certified.internal.linear.Vectors;

/**
 * Minimises a {@link SmoothedDual} with JOptimizer's damped Newton method, whose dense linear algebra is replaced by
 * {@link NewtonSteps}. One instance runs once.
 *
 * <p>Near the minimum two values of the function differ by less than their rounding. So JOptimizer is shown the change
 * from the last accepted point, by the trapezoid rule, which is exact on a quadratic piece. Its tolerances are absolute,
 * so the unit makes the first gradient large.
 */
final class DualNewton implements ConvexMultivariateRealFunction {
    private static final double SUFFICIENT_DECREASE = 0.01;
    private static final double BACKTRACKING = 0.5;
    private static final double FIRST_GRADIENT = 1e30;

    private final SmoothedDual dual;
    private final NewtonSteps steps;
    private final Predicate<double[]> done;
    private double[] point;
    private double[] slopes;
    private double scale;
    /** The value at the last accepted point. */
    private double level;

    private boolean started;

    /** A descent that asks {@code done} at each point, with the function evaluated there. */
    DualNewton(SmoothedDual dual, Predicate<double[]> done) {
        this.dual = dual;
        steps = new NewtonSteps(dual);
        this.done = done;
    }

    /** Returns the move from the anchor, and leaves the function evaluated there. */
    double[] run() {
        point = new double[dual.size()];
        slopes = dual.gradient(point);
        scale = FIRST_GRADIENT / Math.sqrt(Vectors.dot(slopes, slopes));
        if (!Double.isFinite(scale)) {
            return point;
        }
        OptimizationRequest request = new OptimizationRequest();
        request.setF0(this);
        request.setInitialPoint(point);
        request.setTolerance(Double.MIN_NORMAL);
        request.setMaxIteration(Integer.MAX_VALUE);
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
        dual.gradient(point);
        return point;
    }

    @Override
    public int getDim() {
        return point.length;
    }

    @Override
    public double value(DoubleMatrix1D at) {
        double[] to = at.toArray();
        double[] there = dual.gradient(to);
        double change = 0;
        for (int row = 0; row < to.length; row++) {
            change += (slopes[row] + there[row]) / 2 * (to[row] - point[row]);
        }
        return level + scale * change;
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D at) {
        return new DenseDoubleMatrix1D(Vectors.scaled(dual.gradient(at.toArray()), scale));
    }

    /** JOptimizer needs the Hessian only for the length of a step, and we end the descent ourselves. */
    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D at) {
        return new ProductOnlyMatrix(getDim(), double[]::clone, scale);
    }

    /** Takes each accepted point as the new reference, and adds our reasons to stop to JOptimizer's. */
    private final class Newton extends NewtonLEConstrainedFSP {
        @Override
        protected boolean checkCustomExitConditions(DoubleMatrix1D at) {
            double[] reached = at.toArray();
            boolean stuck = started && Arrays.equals(reached, point);
            started = true;
            level = value(at);
            point = reached;
            slopes = dual.gradient(point);
            return stuck || done.test(point);
        }
    }

    /** Solves the Newton system in the place of JOptimizer's dense solvers. */
    private final class StepSolver extends KKTSolver {
        @Override
        public DoubleMatrix1D[] solve() {
            return new DoubleMatrix1D[] {new DenseDoubleMatrix1D(steps.from(point)), null};
        }
    }
}
