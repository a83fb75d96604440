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
import org.haulberg.solver.testkit.RandomGames.Kind;
import org.haulberg.solver.testkit.RandomGames.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(ints = {318, 1038, 3984, 6312, 18024, 25908, 23112, 29892})
    void provesAnOptimumFarNearerToZeroThanTheFirstPlan(int seed) throws SolverException {
        Game game = RandomGames.of(seed, Kind.BURDENSOME_STOCK, new Size(1, 1 + seed % 5, 1, 1 + seed % 4));

        assertEquals(Status.OPTIMAL, solve(game).status());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void provesGamesLargeEnoughForTheShortcutWithBoundsThatHoldAgainstACloserSearch(Kind kind) throws SolverException {
        Game game = RandomGames.of(1, kind, new Size(3, 120, 2, 20));
        Result result = solve(game);
        Result closer = solve(game, SolverOptions.defaults().withGap(1e-8));

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(Status.OPTIMAL, closer.status());
        assertEquals(0, new Gaps(game).between(result.solution().upperBound().orElseThrow(), npv(closer)), 1e-10);
    }

    @Test
    void provesThatNothingIsEarnedWithoutDemandHoweverTheBoundRounds() throws SolverException {
        for (int stock = 1; stock < 60; stock++) {
            GameBuilder game = Game.over(Periods.of(0, 1 + stock % 3, 1, 0.1))
                    .carrier("c", 15, 1)
                    .plant("a", 900, 0.37 * stock, 0)
                    .stock("a", 137.1 * stock, stock % 2)
                    .market("a", 2, 0);

            assertEquals(Status.OPTIMAL, solve(game.build()).status(), "Stock " + stock);
        }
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
