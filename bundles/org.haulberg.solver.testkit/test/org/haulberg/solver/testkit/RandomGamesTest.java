package org.haulberg.solver.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.Verifier;
import org.junit.jupiter.api.Test;

class RandomGamesTest {
    @Test
    void aSeedFixesTheGame() {
        assertEquals(RandomGames.hard(7).revenueCeiling(), RandomGames.hard(7).revenueCeiling());
        assertNotEquals(
                RandomGames.hard(7).revenueCeiling(), RandomGames.hard(11).revenueCeiling());
    }

    @Test
    void theSecondExampleOnlyAddsACarrier() {
        Game first = RandomGames.paper(3);
        Game second = RandomGames.paperWithThirdCarrier(3);
        assertEquals(List.of(2, 8, 2, 11), shape(first));
        assertEquals(List.of(2, 8, 3, 11), shape(second));
        assertEquals(first.revenueCeiling(), second.revenueCeiling());
        assertEquals(first.routing().cost(1, 0, 1, 4), second.routing().cost(1, 0, 1, 4));
        assertEquals(0.7, second.carriers().crossPriceSensitivity(2, 0));
        assertEquals(3, first.listedRoutes(1, 0).size());
    }

    @Test
    void gamesOfAnySizeHaveAFeasiblePlan() {
        for (int seed = -50; seed < 50; seed++) {
            int markets = 1 + Math.floorMod(seed, 13);
            int periods = 1 + Math.floorMod(seed, 7);
            Game game = RandomGames.hard(seed, markets, periods);
            assertEquals(List.of(3, markets, 3, periods), shape(game));
            assertTrue(Verifier.verify(new IdleSolver()
                            .solve(game, SolverOptions.defaults(), Progress.NONE)
                            .equilibrium())
                    .passed());
        }
    }

    private static List<Integer> shape(Game game) {
        return List.of(
                game.plants().count(),
                game.markets().count(),
                game.carriers().count(),
                game.periods().count());
    }
}
