package org.example.share;

import org.haulberg.game.solver.Solver;
import org.haulberg.solver.testkit.SolverContract;

/** Inherits the tests that every solver must pass. */
class EqualShareSolverTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new EqualShareSolver();
    }
}
