package org.haulberg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.junit.jupiter.api.Test;

/** Inside OSGi, the solvers come from the extension registry and can reach JOptimizer. */
class SolverRegistryTest {
    @Test
    void bothSolversAreFoundAndSolve() throws SolverException {
        Game game = Game.over(Periods.of(0, 1, 1, 0))
                .carrier("c", 5, 1)
                .plant("A", 1000, 16, 1)
                .market("A", 1, 100)
                .build();
        assertEquals(List.of(), Solvers.installed().problems());
        for (String id : List.of("certified", "penalty")) {
            SolverInfo solver = Solvers.installed().get(id);
            assertTrue(solver.version().matches("\\d+\\.\\d+\\.\\d+.*"), solver.version());
            assertFalse(solver.description().isEmpty());
            Result result = Solving.solve(game, solver, SolverOptions.defaults(), Progress.NONE);
            assertEquals(60, result.equilibrium().price(0, 0), 1e-4);
        }
    }
}
