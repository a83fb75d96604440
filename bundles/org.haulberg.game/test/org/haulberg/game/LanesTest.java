package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.haulberg.game.result.ArcFlows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lane costs, sourcing and sparse plans, against sums worked by hand. */
class LanesTest {
    private static GameBuilder sites(MarketRule rule) {
        return Game.over(Periods.of(0, 4, 1, 0))
                .rule(rule)
                .carrier("red", 15, 1)
                .carrier("blue", 15, 2)
                .handlingCost("blue", 0.5)
                .plant("mill", 100, 10, 1)
                .plant("works", 100, 10, 1)
                .market("town", 2, 300)
                .market("mill", 2, 300);
    }

    private static GameBuilder network(MarketRule rule) {
        return sites(rule).arc("road", "mill", "town", true, 4);
    }

    private static List<Double> costs(Game game, int plant, int market, int carrier) {
        int bid = game.lanes().findBid(plant, market, carrier);
        return IntStream.range(0, 4).mapToObj(z -> game.lanes().cost(bid, z)).toList();
    }

    @ParameterizedTest
    @EnumSource
    void aListedCostReplacesTheRouteAndItsHandlingAndADatedOneWins(MarketRule rule) {
        Game game = network(rule)
                .laneCost("mill", "town", "blue", 1, 3)
                .laneCost("mill", "town", "red", 2, GameBuilder.CLOSED)
                .laneCost("mill", "town", "red", 7)
                .build();

        assertEquals(List.of(7.0, 7.0, GameBuilder.CLOSED, 7.0), costs(game, 0, 0, 0));
        assertEquals(List.of(8.5, 3.0, 8.5, 8.5), costs(game, 0, 0, 1));
        assertEquals(List.of(0.5, 0.5, 0.5, 0.5), costs(game, 0, 1, 1));
        assertEquals(-1, game.lanes().find(1, 0));
        assertEquals(
                List.of(0, 1, 2, 0),
                IntStream.range(0, 4)
                        .mapToObj(z -> game.lanes().firstPeriodAlike(0, z))
                        .toList());
        assertEquals(List.of(), game.routing().route(0, 0, 1, 1));
        assertEquals(1, game.routing().route(0, 0, 1, 0).size());
    }

    @ParameterizedTest
    @EnumSource
    void withoutArcsOnlyListedLanesExist(MarketRule rule) {
        Game game = sites(rule)
                .laneCost("works", "town", "blue", 6)
                .laneCost("mill", "town", "red", GameBuilder.CLOSED)
                .build();

        assertEquals(1, game.lanes().bidCount());
        assertEquals(List.of(6.0, 6.0, 6.0, 6.0), costs(game, 1, 0, 1));
        assertEquals(GameBuilder.CLOSED, game.routing().cost(0, 1, 0, 0));
    }

    @Test
    void thePapersRuleKeepsAPlantsOwnMarketWithoutArcsAndIgnoresTenderValues() {
        Game game = sites(MarketRule.PAPER)
                .fleet("red", 5)
                .owner("red", "blue")
                .sourcing("mill", "town", 1)
                .demandCurve("town", DemandCurve.FIXED_PRICE)
                .build();

        assertEquals(0, game.routing().cost(0, 1, 0, 0));
        assertEquals(Double.POSITIVE_INFINITY, game.carriers().fleet(0, 0));
        assertEquals(2, game.carriers().ownerCount());
        assertTrue(game.sourcing().isEmpty());
        assertEquals(DemandCurve.LINEAR, game.markets().curve(0));
    }

    @Test
    void ownersShareTheLargestMarkupAndDatedSharesReplaceStandingOnes() {
        Game game = network(MarketRule.TENDER)
                .owner("red", "blue")
                .maxMarkup("red", 0.1)
                .maxMarkup("blue", 0.3)
                .sourcing("works", "town", 2, 5)
                .sourcing("mill", "town", 3)
                .sourcing("works", "town", 1)
                .build();

        assertEquals(1.3, game.carriers().ceiling(0));
        assertEquals(0.75, game.sourcing().share(0, 0, 1));
        assertEquals(0, game.sourcing().share(0, 0, 2));
        assertEquals(1, game.sourcing().share(1, 0, 2));
        assertFalse(game.sourcing().isFixed(1, 0));
    }

    @Test
    void refusesWhatARuleNeedsAndLacks() {
        for (GameBuilder lacking : List.of(
                network(MarketRule.PAPER).carrier("green", 1),
                network(MarketRule.TENDER).market("city", 10),
                network(MarketRule.TENDER)
                        .demandCurve("town", DemandCurve.FIXED_PRICE)
                        .price("town", 0, 5),
                network(MarketRule.TENDER)
                        .demandCurve("town", DemandCurve.CONSTANT_ELASTICITY)
                        .price("town", 5)
                        .elasticity("town", 1))) {
            String message =
                    assertThrows(IllegalArgumentException.class, lacking::build).getMessage();
            assertTrue(message.matches("(Carrier green|Market city|Market town) .*needs.*"), message);
        }
    }

    @Test
    void aSparsePlanAnswersBothWaysAndListedFreightTakesNoArc() {
        Game game = network(MarketRule.TENDER)
                .laneCost("mill", "town", "blue", 0, 3)
                .build();
        int bid = game.lanes().findBid(0, 0, 1);
        Equilibrium plan = Equilibrium.builder(game)
                .bid(bid, 0, 4, 20)
                .lane(0, 0, 1, 1, 9, 30)
                .build();

        assertEquals(20, plan.volume(0, 0, 1, 0));
        assertEquals(9, plan.rate(bid, 1));
        assertEquals(30, plan.shipped(0, 1));
        assertTrue(Double.isNaN(plan.rate(bid, 2))
                && Double.isNaN(plan.rate(1, 0, 0, 0))
                && Double.isNaN(plan.price(0, 0)));
        assertFalse(plan.uses(game.lanes().find(0, 1)));
        assertEquals(0, new ArcFlows(plan).volume(0, true, 1, 0));
        assertEquals(30, new ArcFlows(plan).volume(0, true, 1, 1));
    }

    @Test
    void aGameReusesOnlyWhatIsTheSame() {
        Game first = network(MarketRule.TENDER).build();
        assertSame(
                first.lanes(),
                network(MarketRule.TENDER)
                        .fleet("red", 5)
                        .capacity("mill", 0, 1)
                        .build()
                        .reusing(first)
                        .lanes());

        for (UnaryOperator<GameBuilder> change : List.<UnaryOperator<GameBuilder>>of(
                game -> game.handlingCost("red", 1),
                game -> game.serviceFactor("red", 2),
                game -> game.laneCost("mill", "town", "red", 3, 5),
                game -> game.arcCost("road", "red", 3, 5),
                game -> game.arc("rail", "mill", "town", false, 1))) {
            Game fresh = change.apply(network(MarketRule.TENDER)).build();
            Game reused = change.apply(network(MarketRule.TENDER)).build().reusing(first);
            assertNotSame(first.lanes(), reused.lanes());
            assertEquals(costs(fresh, 0, 0, 0), costs(reused, 0, 0, 0));
        }
    }
}
