package org.haulberg.solver.certified;

import static org.haulberg.solver.certified.Solves.npv;
import static org.haulberg.solver.certified.Solves.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.LongStream;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.ExtremeGames;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimum is proved, and the proof is true. */
class ProofTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @Test
    void provesEveryExtremeGame() throws SolverException {
        for (Map.Entry<String, Game> game : ExtremeGames.all().entrySet()) {
            assertEquals(Status.OPTIMAL, solve(game.getValue()).status(), game.getKey());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void provesHardGamesWithBoundsThatHoldAgainstACloserSearch(long seed) throws SolverException {
        Game game = RandomGames.hard(seed, 5 + (int) seed, 8);
        Result result = solve(game);
        Result closer = solve(game, SolverOptions.defaults().withGap(1e-9));
        Result loose = solve(game, SolverOptions.defaults().withGap(1e-2));

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(Status.OPTIMAL, closer.status());
        Gaps gaps = new Gaps(game);
        assertEquals(0, gaps.between(result.solution().upperBound().orElseThrow(), npv(closer)), 1e-10);
        assertEquals(0, gaps.between(loose.solution().upperBound().orElseThrow(), npv(closer)), 1e-10);
        assertEquals(0, gaps.between(closer.solution().upperBound().orElseThrow(), npv(result)), 1e-10);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void provesTinyGamesOfEveryKind(long seed) throws SolverException {
        assertEquals(Status.OPTIMAL, solve(RandomGames.tiny(seed)).status());
    }

    @Test
    void givesAFeasiblePlanAndATrueBoundWithNoTimeAtAll() throws SolverException {
        Game game = RandomGames.hard(0, 30, 12);
        Result hurried = solve(game, SolverOptions.defaults().withTimeLimit(0));
        Result best = solve(game);

        assertEquals(Status.FEASIBLE, hurried.status());
        assertTrue(npv(hurried) < npv(best));
        assertTrue(hurried.upperBound().orElseThrow() >= npv(best));
    }

    @Test
    void provesAGameOfManyIdenticalMarketsThatAllTie() throws SolverException {
        GameBuilder game = Game.over(Periods.of(0, 1, 1, 0))
                .carrier("c", 15, 1)
                .plant("near", 31_000, 10, 1)
                .plant("far", 1e6, 10, 1);
        for (int market = 0; market < 60; market++) {
            game.arc("near" + market, "near", "m" + market, false, 5)
                    .arc("far" + market, "far", "m" + market, false, 60)
                    .market("m" + market, 2, 3000);
        }

        assertEquals(Status.OPTIMAL, solve(game.build()).status());
    }

    @Test
    void keepsItsBoundTrueWhereRoundingSplitsEventsThatCoincide() throws SolverException {
        GameBuilder game =
                Game.over(Periods.of(0, 4, 1, 0)).plant("a", 900, 10, 1).market("a", 40, 3000);
        for (int carrier = 0; carrier < 4; carrier++) {
            game.carrier("c" + carrier, 0.37, 1);
        }
        for (int pair = 0; pair < 16; pair++) {
            if (pair / 4 != pair % 4) {
                game.rivalry("c" + pair / 4, "c" + pair % 4, 0.99 * 0.37 / 3);
            }
        }
        Result result = solve(game.build());

        assertEquals(0, npv(result), "Freight costs more than any price, so nothing is sold.");
        assertEquals(Status.OPTIMAL, result.status());
    }
}
