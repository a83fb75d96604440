package org.haulberg.solver.penalty.internal;

import cern.colt.matrix.DoubleMatrix1D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.optimizers.NewtonLEConstrainedFSP;
import com.joptimizer.optimizers.OptimizationRequest;

/** Finds a local minimum of a subproblem: JOptimizer's damped Newton method follows a falling barrier. */
final class BarrierMethod {
    private static final double FALL = 10;
    /** Newton steps at one barrier weight. A centring that runs out of them goes on at the next weight. */
    private static final int STEPS = 400;

    private final NewtonSystem system;
    private final Runnable checkpoint;

    /** The checkpoint runs before every Newton step, and throws to end the search. */
    BarrierMethod(SingleLevelModel model, Runnable checkpoint) {
        this.system = new NewtonSystem(model);
        this.checkpoint = checkpoint;
    }

    /** Centres at the barrier weight of {@code from}, then at lower ones down to {@code last}. */
    Iterate descend(Subproblem problem, Iterate from, double last) {
        Iterate point = centre(problem, from, from.barrier());
        while (point.barrier() > last * (1 + 1e-9)) {
            point = centre(problem, point, Math.max(last, point.barrier() / FALL));
        }
        return point;
    }

    private Iterate centre(Subproblem problem, Iterate from, double barrier) {
        Centering centering = new Centering(problem, system, from, barrier);
        OptimizationRequest request = new OptimizationRequest();
        request.setF0(centering);
        request.setInitialPoint(new double[centering.getDim()]);
        request.setTolerance(0.1 * Math.sqrt(barrier));
        request.setMaxIteration(Integer.MAX_VALUE);
        NewtonLEConstrainedFSP newton = new NewtonLEConstrainedFSP() {
            private int steps;

            @Override
            protected boolean checkCustomExitConditions(DoubleMatrix1D move) {
                checkpoint.run();
                boolean stalled = centering.stalled();
                centering.arrive(move);
                steps++;
                return stalled || steps > STEPS;
            }
        };
        newton.setKKTSolver(system);
        newton.setOptimizationRequest(request);
        try {
            newton.optimize();
        } catch (JOptimizerException e) {
            throw new IllegalStateException("JOptimizer failed on a subproblem: " + e.getMessage(), e);
        }
        return centering.iterate();
    }
}
