package org.haulberg.solver.penalty.internal;

import org.haulberg.game.solver.Solver;
import org.haulberg.solver.testkit.SolverContract;

class PenaltyContractTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new PenaltySolver();
    }
}
