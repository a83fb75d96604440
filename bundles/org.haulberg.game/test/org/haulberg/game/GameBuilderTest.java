package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A game is valid, and nothing changes it. */
class GameBuilderTest {
    private final GameBuilder builder = Game.over(Periods.of(0, 2, 1, 0))
            .arc("road", "mill", "town", true, 4)
            .carrier("red", 15, 1)
            .plant("mill", 100, 10, 1)
            .market("town", 2, 3000);

    private static void assertRefused(String words, Executable step) {
        String message = assertThrows(IllegalArgumentException.class, step).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void refusesWhatTheModelDoesNotAllowAndNamesIt() {
        assertRefused("market city", () -> builder.market("city", 0, 10));
        assertRefused("plant mill", () -> builder.capacity("mill", 0, Double.NaN));
        assertRefused("already a carrier red", () -> builder.carrier("red", 1, 1));
        assertRefused("no arc rail", () -> builder.arcCost("rail", "red", 1));
        assertRefused("no period 2", () -> builder.potentialDemand("town", 2, 1));
        assertRefused("Carrier red", builder.carrier("blue", 20, 1).rivalry("blue", "red", 15)::build);
    }

    @Test
    void laterChangesDoNotReachAGameThatWasBuilt() {
        Game game = builder.build();
        builder.capacity("mill", 0, 5).potentialDemand("town", 1, 5).arcCost("road", "red", 5);

        assertEquals(100, game.plants().capacity(0, 0));
        assertEquals(3000, game.markets().potentialDemand(0, 1));
        assertEquals(4, game.tariffs().cost(0, 0, 0));
    }

    @Test
    void anEquilibriumCannotBeChangedOnceItIsBuilt() {
        Equilibrium.Builder values = Equilibrium.builder(builder.build()).market(0, 1, 7, 8);

        assertEquals(7, values.build().price(0, 1));
        assertThrows(IllegalStateException.class, () -> values.market(0, 1, 0, 0));
    }
}
