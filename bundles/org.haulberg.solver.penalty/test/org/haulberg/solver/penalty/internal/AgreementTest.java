package org.haulberg.solver.penalty.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two solvers share no method, so each checks the other. */
class AgreementTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void matchesTheCertifiedNpvOnDrawsFromThePaper(int seed) throws SolverException {
        for (Game game : List.of(RandomGames.paper(seed), RandomGames.paperWithThirdCarrier(seed))) {
            double optimum = Solving.solve(game).accounts().shipper().npv();
            assertEquals(optimum, penalty(game, SolverOptions.defaults()), 1e-6 * optimum);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21, 22, 23, 24, 25, 26, 27})
    void neverBeatsTheCertifiedBound(int seed) throws SolverException {
        Game game = RandomGames.hard(seed);
        double bound = Solving.solve(game).upperBound().orElseThrow();
        assertTrue(new Gaps(game).between(bound, penalty(game, SolverOptions.defaults())) <= 1e-7);
    }

    @Test
    void comesCloseWhereSubproblemsTakeManySteps() throws SolverException {
        Game game = RandomGames.hard(2, 24, 12);
        double optimum = Solving.solve(game).accounts().shipper().npv();
        assertEquals(optimum, penalty(game, SolverOptions.defaults().with("starts", "1")), 0.02 * optimum);
    }

    private static double penalty(Game game, SolverOptions options) throws SolverException {
        Result result = Solving.solve(game, Solvers.installed().get("penalty"), options, Progress.NONE);
        return result.accounts().shipper().npv();
    }
}
