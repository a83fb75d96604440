package org.haulberg.solver.certified;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.SolverException;
import org.haulberg.solver.testkit.TenderChanges;
import org.haulberg.solver.testkit.TenderGames;
import org.haulberg.solver.testkit.TenderRecipe;
import org.haulberg.solver.testkit.TenderRecipe.Carrier;
import org.junit.jupiter.api.Test;

/** Generated tender games are proved, and their optima move as "What always holds" in docs/tender.md says. */
class TenderPropertiesTest {
    private static final int PROVED_GAMES = 2000;
    private static final int CHANGED_GAMES = 40;
    /** Each of two results may be off by the default gap, and by as much again within the verifier's tolerance. */
    private static final double TOLERANCE = 4e-6;

    @Test
    void everyGeneratedGameIsProved() {
        List<String> unproved = new ArrayList<>();
        for (int seed = 0; seed < PROVED_GAMES; seed++) {
            try {
                if (Solves.solve(TenderGames.wild(seed).build()).status() != Status.OPTIMAL) {
                    unproved.add(seed + " " + TenderGames.wildTraits(seed));
                }
            } catch (SolverException e) {
                unproved.add(seed + " " + e.getMessage());
            }
        }
        assertEquals(List.of(), unproved);
    }

    @Test
    void anotherPlantOrCarrierNeverHurts() throws SolverException {
        assertMoves(1, 1, recipe -> TenderChanges.addPlant(recipe, recipe.plants.get(0), 0.9));
        assertMoves(1, 1, recipe -> TenderChanges.addCarrier(recipe, recipe.carriers.get(0), 1.1));
    }

    @Test
    void moreCapacityOrFleetNeverHurts() throws SolverException {
        assertMoves(1, 1, recipe -> twice(recipe.plants.get(0).capacity));
        assertMoves(1, 1, recipe -> recipe.carriers.forEach(carrier -> twice(carrier.fleet)));
    }

    @Test
    void lessCompetitionNeverHelps() throws SolverException {
        assertMoves(-1, 1, recipe -> recipe.carriers.get(0).maxMarkup += 1);
        assertMoves(
                -1,
                1,
                recipe -> TenderChanges.mergeOwners(
                        recipe, recipe.carriers.get(0), recipe.carriers.get(recipe.carriers.size() - 1)));
    }

    @Test
    void dearerFreightNeverHelps() throws SolverException {
        assertMoves(-1, 1, recipe -> TenderChanges.scaleFreight(recipe, 1.5));
        assertMoves(
                -1,
                1,
                recipe -> recipe.carriers.stream()
                        .filter(TenderPropertiesTest::unlimited)
                        .findFirst()
                        .ifPresent(carrier -> TenderChanges.scaleCosts(recipe, carrier, 1.5)));
    }

    @Test
    void unitsAndHalvedMarketsChangeNothing() throws SolverException {
        assertMoves(0, 100, recipe -> TenderChanges.scaleMoney(recipe, 100));
        assertMoves(0, 1, recipe -> TenderChanges.scaleQuantities(recipe, 1000));
        assertMoves(0, 1, recipe -> TenderChanges.splitMarket(recipe, recipe.markets.get(0)));
    }

    /** Asserts that a change moves the NPV, divided by {@code unit}, only in the given direction, and sometimes does. */
    private static void assertMoves(int direction, double unit, Consumer<TenderRecipe> change) throws SolverException {
        int moved = 0;
        for (int seed = 0; seed < CHANGED_GAMES; seed++) {
            TenderRecipe recipe = TenderGames.wild(seed);
            Game game = recipe.build();
            double before = optimum(game, seed);
            change.accept(recipe);
            double rise = (optimum(recipe.build(), seed) / unit - before) / new Gaps(game).scale(before);
            if (Math.abs(rise) > TOLERANCE) {
                assertEquals(direction, (int) Math.signum(rise), "seed " + seed + " moves by " + rise);
                moved++;
            }
        }
        assertTrue(direction == 0 || moved > 0, "The change did nothing in any game.");
    }

    private static double optimum(Game game, int seed) throws SolverException {
        Result result = Solves.solve(game);
        assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
        return Solves.npv(result);
    }

    private static boolean unlimited(Carrier carrier) {
        return Arrays.stream(carrier.fleet).allMatch(Double::isInfinite);
    }

    private static void twice(double[] values) {
        Arrays.setAll(values, period -> 2 * values[period]);
    }
}
