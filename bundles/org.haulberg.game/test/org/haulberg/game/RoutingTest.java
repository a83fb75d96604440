package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Cheapest routes under tariffs, closures and lists. */
class RoutingTest {
    private final GameBuilder builder = Game.over(Periods.of(0, 3, 1, 0))
            .arc("ab", "a", "b", false, 1)
            .arc("cb", "c", "b", true, 2)
            .arc("ac", "a", "c", false, 10)
            .arc("ac again", "a", "c", false, 8)
            .carrier("red", 15, 1)
            .carrier("blue", 15, 2)
            .plant("a", 1, 1, 1)
            .plant("c", 1, 1, 1)
            .market("c", 1, 1)
            .market("a", 1, 1);

    @Test
    void drivesTwoWayArcsBackwardsAndOneWayArcsNever() {
        Routing routing = builder.build().routing();

        assertEquals(3, routing.cost(0, 0, 0, 0));
        assertEquals(6, routing.cost(0, 0, 1, 2));
        assertEquals(List.of(new Leg(0, true), new Leg(1, false)), routing.route(0, 0, 0, 0));
        assertEquals(List.of(0, 1, 2), routing.stops(0, 0, 0, 0));
        assertEquals(GameBuilder.CLOSED, routing.cost(1, 1, 0, 0));
        assertEquals(List.of(), routing.stops(1, 1, 0, 0));
    }

    @Test
    void aPlantsOwnNodeCostsNothing() {
        Routing routing = builder.build().routing();

        assertEquals(0, routing.cost(0, 1, 0, 0));
        assertEquals(List.of(0), routing.stops(0, 1, 0, 0));
    }

    @Test
    void startsAndEndsAtNodesThatItMayNotPass() {
        Routing routing = builder.node("a", false)
                .node("b", false)
                .node("c", false)
                .build()
                .routing();

        assertEquals(List.of(new Leg(3, true)), routing.route(0, 0, 0, 0));
    }

    @Test
    void aDatedTariffWinsOverAStandingOne() {
        Routing routing = builder.arcCost("ab", "blue", 1, 0.5)
                .arcCost("ab", "blue", GameBuilder.CLOSED)
                .build()
                .routing();

        assertEquals(16, routing.cost(0, 0, 1, 0));
        assertEquals(4.5, routing.cost(0, 0, 1, 1));
        assertEquals(16, routing.cost(0, 0, 1, 2));
        assertEquals(3, routing.cost(0, 0, 0, 1));
    }

    @Test
    void aLaneWithListedRoutesUsesOnlyThose() {
        Routing routing = builder.route(List.of("a", "c"))
                .arcCost("ac", "blue", GameBuilder.CLOSED)
                .arcCost("ac again", "blue", GameBuilder.CLOSED)
                .build()
                .routing();

        assertEquals(8, routing.cost(0, 0, 0, 0));
        assertEquals(List.of(new Leg(3, true)), routing.route(0, 0, 0, 0));
        assertEquals(GameBuilder.CLOSED, routing.cost(0, 0, 1, 0));
    }
}
