package org.haulberg.solver.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.verify.Verifier;
import org.haulberg.solver.testkit.RandomGames.Size;
import org.haulberg.solver.testkit.TenderGames.Trait;
import org.junit.jupiter.api.Test;

/**
 * What always holds of the optimum also holds of the bound at fixed prices, term by term. That checks the generator, its
 * alterations and the verifier's bound without any solver.
 */
class TenderGamesTest {
    private static final int SEEDS = 200;

    /** The bound when goods are worth half of their first production cost, and fleets half as much again. */
    private static double bound(Game game) {
        int periods = game.periods().count();
        double[][] stock = new double[game.plants().count()][periods];
        double[][] fleet = new double[game.carriers().count()][periods];
        for (int period = 0; period < periods; period++) {
            for (int plant = 0; plant < stock.length; plant++) {
                stock[plant][period] = game.plants().productionCost(plant, 0) / 2;
            }
            for (double[] values : fleet) {
                values[period] = stock[0][0] / 2;
            }
        }
        return Verifier.upperBound(game, new ShadowPrices(game, stock, fleet), 1);
    }

    /** Asserts that a change moves the bound, divided by {@code unit}, only in the given direction, or not at all. */
    private static void assertMoves(int direction, double unit, Consumer<TenderRecipe> change) {
        int moved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            TenderRecipe recipe = TenderGames.wild(seed);
            double before = bound(recipe.build());
            assertTrue(Double.isFinite(before), "seed " + seed);
            change.accept(recipe);
            double rise = (bound(recipe.build()) / unit - before) / Math.max(Math.abs(before), 1e-9);
            if (Math.abs(rise) > 1e-9) {
                assertEquals(direction, (int) Math.signum(rise), "seed " + seed);
                moved++;
            }
        }
        assertTrue(direction == 0 || moved > SEEDS / 10, "The change did something in only " + moved + " games.");
    }

    @Test
    void unitsChangeNothing() {
        assertMoves(0, 100, recipe -> TenderChanges.scaleMoney(recipe, 100));
        assertMoves(0, 1, recipe -> TenderChanges.scaleQuantities(recipe, 1000));
    }

    @Test
    void lessCompetitionAndDearerFreightLowerTheBound() {
        assertMoves(-1, 1, recipe -> TenderChanges.scaleFreight(recipe, 1.5));
        assertMoves(-1, 1, recipe -> recipe.carriers.get(0).maxMarkup += 1);
        assertMoves(
                -1,
                1,
                recipe -> TenderChanges.mergeOwners(
                        recipe, recipe.carriers.get(0), recipe.carriers.get(recipe.carriers.size() - 1)));
    }

    @Test
    void anotherCarrierOrPlantRaisesIt() {
        assertMoves(1, 1, recipe -> TenderChanges.addCarrier(recipe, recipe.carriers.get(0), 1.1));
        assertMoves(1, 1, recipe -> TenderChanges.addPlant(recipe, recipe.plants.get(0), 0.9));
    }

    @Test
    void halvingAMarketWithALargestDemandChangesNothing() {
        for (int seed = 0; seed < SEEDS; seed++) {
            TenderRecipe recipe = TenderGames.wild(seed);
            if (recipe.markets.get(0).curve != DemandCurve.CONSTANT_ELASTICITY) {
                double before = bound(recipe.build());
                TenderChanges.splitMarket(recipe, recipe.markets.get(0));
                assertEquals(before, bound(recipe.build()), 1e-9 * Math.abs(before), "seed " + seed);
            }
        }
    }

    @Test
    void everyTraitOccursAndASeedFixesTheGame() {
        Set<Trait> seen = EnumSet.noneOf(Trait.class);
        for (int seed = 0; seed < 40; seed++) {
            seen.addAll(TenderGames.wildTraits(seed));
            assertEquals(
                    bound(TenderGames.wild(seed).build()),
                    bound(TenderGames.wild(seed).build()));
        }
        assertEquals(EnumSet.allOf(Trait.class), seen);
    }

    @Test
    void aRateCardHasOnlyItsListedLanes() {
        Size size = new Size(500, 5000, 1000, 12);
        Game game = TenderGames.of(1, size, EnumSet.of(Trait.FLEETS), EnumSet.of(DemandCurve.FIXED_PRICE))
                .build();

        assertEquals(game.listedCosts().count(), game.lanes().bidCount());
        assertTrue(game.lanes().bidCount() <= 12 * size.markets());
    }
}
