package org.haulberg.solver.certified;

import static org.haulberg.solver.certified.Solves.npv;
import static org.haulberg.solver.certified.Solves.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.api.Test;

/** Neither threads nor a warm start change the answer. */
class RepeatabilityTest {
    private static GameBuilder chain(int periods) {
        Random random = new Random(3);
        GameBuilder game = Game.over(Periods.of(0, periods, 1, 0.01))
                .carrier("red", 15, 1)
                .carrier("blue", 17, 1.1)
                .rivalry("red", "blue", 0.4)
                .plant("n0", 7000, 10, 2)
                .plant("n9", 9000, 14, 1);
        for (int node = 0; node < 10; node++) {
            game.arc("a" + node, "n" + node, "n" + (node + 1), true, 1 + random.nextInt(5));
            game.market("n" + node, 1 + random.nextInt(4), 3000);
            game.potentialDemand("n" + node, random.nextInt(6), 5000);
        }
        return game;
    }

    @Test
    void threadsChangeNoDigitOfAGameLargeEnoughToUseThem() throws SolverException {
        Game game = RandomGames.hard(0, 200, 12);
        Result one = solve(game, SolverOptions.defaults().withThreads(1));
        Result three = solve(game, SolverOptions.defaults().withThreads(3));

        assertEquals(one.accounts(), three.accounts());
        assertEquals(one.upperBound(), three.upperBound());
    }

    @Test
    void aWarmStartOfALargeGameIsProvedAfterASmallEditAndALargeOne() throws SolverException {
        Result before = solve(chain(400).build());
        for (double demand : new double[] {5100, 3e6}) {
            Game edited = chain(400).potentialDemand("n4", 2, demand).build();
            Result warm = solve(edited, SolverOptions.defaults().withWarmStart(before.solution()));

            assertEquals(Status.OPTIMAL, warm.status());
            assertEquals(npv(solve(edited)), npv(warm), 1e-6 * npv(warm));
            assertTrue(npv(warm) > npv(before));
        }
    }

    @Test
    void aWarmStartNoticesEveryKindOfEdit() throws SolverException {
        Map<String, Consumer<GameBuilder>> edits = Map.of(
                "demand", game -> game.potentialDemand("n4", 2, 3500),
                "tariff", game -> game.arcCost("a4", "red", 30),
                "dated closure", game -> game.arcCost("a2", "blue", 3, GameBuilder.CLOSED),
                "rivalry", game -> game.rivalry("blue", "red", 2),
                "capacity", game -> game.capacity("n0", 1, 100),
                "cost", game -> game.productionCost("n9", 0, 90),
                "stock", game -> game.stock("n0", 5000, 200),
                "new market", game -> game.market("n10", 2, 1000),
                "new carrier", game -> game.carrier("green", 16, 0.9));
        Result before = solve(chain(6).build());
        for (Map.Entry<String, Consumer<GameBuilder>> edit : edits.entrySet()) {
            GameBuilder edited = chain(6);
            edit.getValue().accept(edited);
            Result cold = solve(edited.build());
            Result warm = solve(edited.build(), SolverOptions.defaults().withWarmStart(before.solution()));

            assertNotEquals(npv(before), npv(cold), 1, edit.getKey());
            assertEquals(Status.OPTIMAL, warm.status(), edit.getKey());
            assertEquals(npv(cold), npv(warm), 1e-9 * npv(cold), edit.getKey());
            assertEquals(cold.equilibrium().price(4, 2), warm.equilibrium().price(4, 2), 1e-5, edit.getKey());
        }
    }
}
