package org.haulberg.figures.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.SolverException;
import org.haulberg.solver.testkit.TenderGames;
import org.junit.jupiter.api.Test;

/** The reasons that are given must be true of the best plan, on seeded games with ties, gluts and empty fleets. */
class DeliveredCostTest {
    @Test
    void goodsComeOnlyFromWhereTheyCostLeastAndEveryExplanationHasItsNumbers() {
        int compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            Game game = (seed % 2 == 0 ? TenderGames.ordinary(seed) : TenderGames.wild(seed)).build();
            Result result;
            try {
                result = Solving.solve(game);
            } catch (InfeasibleException none) {
                continue;
            } catch (SolverException failed) {
                throw new AssertionError("seed " + seed, failed);
            }
            requireNumbers(result, seed);
            compared += seed % 2 == 0 ? compareLanes(result, seed) : 0;
        }
        assertTrue(compared > 100, compared + " lanes");
    }

    private static int compareLanes(Result result, int seed) {
        Game game = result.game();
        var facts = new Facts(new Totals(result));
        int compared = 0;
        for (int lane = 0; lane < game.lanes().count(); lane++) {
            int market = game.lanes().market(lane);
            for (int period = 0; period < game.periods().count(); period++) {
                double demand = result.equilibrium().demand(market, period);
                if (!game.sourcing().isFixed(market, period)
                        && result.equilibrium().laneVolume(lane, period) > 0.01 * demand) {
                    double least = new TenderMarket(facts, words(game), market, period).marginalCost();
                    assertEquals(
                            least,
                            DeliveredCost.of(facts, lane, period).total(),
                            0.01 * (1 + Math.abs(least)),
                            "seed " + seed);
                    compared++;
                }
            }
        }
        return compared;
    }

    private static void requireNumbers(Result result, int seed) {
        Game game = result.game();
        var explainer = new Explainer(result, words(game));
        int period = seed % game.periods().count();
        List<Explanation> all = new ArrayList<>(List.of(explainer.overview(), explainer.limits(period)));
        for (int market = 0; market < game.markets().count(); market++) {
            all.add(explainer.market(market, period));
            all.add(explainer.lane(market % game.plants().count(), market, period));
        }
        IntStream.range(0, game.plants().count()).forEach(plant -> all.add(explainer.plant(plant, period)));
        IntStream.range(0, game.carriers().count()).forEach(carrier -> all.add(explainer.carrier(carrier, period)));
        for (Explanation explanation : all) {
            String text = explanation.toString();
            assertFalse(
                    explanation.paragraphs().isEmpty() || text.contains(Numbers.MISSING) || text.contains(" ."),
                    "seed " + seed + ": " + text);
        }
    }

    private static Words words(Game game) {
        return new Words(game, Units.NONE, Map.of());
    }
}
