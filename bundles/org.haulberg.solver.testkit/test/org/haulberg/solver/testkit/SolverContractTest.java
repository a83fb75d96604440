package org.haulberg.solver.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicInteger;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** A valid solver passes the contract however poor it is, which also shows every game to be feasible. Others fail. */
class SolverContractTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new IdleSolver();
    }

    @Test
    void catchesASolverThatIgnoresCancellation() {
        SolverContract contract = of((game, options, progress) -> solver().solve(game, options, Progress.NONE));
        assertThrows(AssertionError.class, contract::stopsWhenCancelled);
    }

    @Test
    void catchesAFalseBound() {
        SolverContract contract = of((game, options, progress) -> {
            Solution idle = solver().solve(game, options, progress);
            return idle.withUpperBound(Accounts.of(idle.equilibrium()).shipper().npv());
        });
        DynamicTest first = contract.boundsHoldAgainstBruteForce().findFirst().orElseThrow();
        assertThrows(SolverException.class, first.getExecutable());
    }

    @Test
    void catchesASolverThatWorksOnlyOnce() {
        AtomicInteger calls = new AtomicInteger();
        SolverContract contract = of((game, options, progress) ->
                calls.getAndIncrement() == 0 ? solver().solve(game, options, progress) : null);
        assertThrows(SolverException.class, contract::takesAnyWarmStart);
    }

    @Test
    void catchesASolverThatCrashesAtTheTimeLimit() {
        SolverContract contract = of((game, options, progress) -> {
            throw new IllegalStateException();
        });
        assertThrows(AssertionError.class, contract::keepsToTheTimeLimit);
    }

    private static SolverContract of(Solver faulty) {
        return new SolverContract() {
            @Override
            protected Solver solver() {
                return faulty;
            }
        };
    }
}
