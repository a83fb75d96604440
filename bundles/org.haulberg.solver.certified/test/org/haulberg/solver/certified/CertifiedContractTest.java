package org.haulberg.solver.certified;

import org.haulberg.game.solver.Solver;
import org.haulberg.solver.testkit.SolverContract;

/** The certified solver keeps the contract of all solvers. */
class CertifiedContractTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new CertifiedSolver();
    }
}
