package org.haulberg.solver.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.verify.Verifier;
import org.junit.jupiter.api.Test;

/** The verifier's bound under the paper's rule, against the same sum with each market's demand tried on a grid. */
class PaperBoundTest {
    private static final int STEPS = 400;

    @Test
    void isTheTopOfEachMarketsProfitOnAGrid() {
        for (int seed = 0; seed < 12; seed++) {
            Game game = RandomGames.hard(seed, 2, 1);
            double[][] values = new double[game.plants().count()][game.periods().count()];
            Random random = new Random(seed);
            for (double[] plant : values) {
                plant[0] = 100 * random.nextGaussian();
            }
            assertBound(game, values, "seed " + seed);
        }
    }

    @Test
    void holdsAtTheEdgesOfTheModel() {
        ExtremeGames.all().forEach((name, game) -> {
            double bound = Verifier.upperBound(
                    game,
                    new ShadowPrices(
                            game,
                            new double[game.plants().count()][game.periods().count()]),
                    1);
            assertTrue(bound <= game.revenueCeiling() * (1 + 1e-9), name + ": " + bound);
        });
    }

    private static void assertBound(Game game, double[][] values, String name) {
        assertEquals(1, game.periods().count());
        double weight = game.periods().weight(0);
        double span = game.periods().span(0);
        double sum = 0;
        for (int plant = 0; plant < values.length; plant++) {
            double value = values[plant][0];
            double capacity = game.plants().capacity(plant, 0);
            double initial = game.plants().initialStock(plant);
            double keeping = -value - weight * game.plants().holdingCost(plant, 0);
            sum += value * initial
                    + capacity
                            * Math.max(0, span * value - weight * game.plants().productionCost(plant, 0));
            sum += Math.max(keeping * game.plants().closingStock(plant), keeping * (initial + span * capacity));
        }
        double slack = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            double best = 0;
            double before = 0;
            double steepest = 0;
            for (int step = 1; step <= STEPS; step++) {
                double profit = profit(game, market, game.markets().potentialDemand(market, 0) * step / STEPS, values);
                best = Math.max(best, profit);
                steepest = Math.max(steepest, Math.abs(profit - before));
                before = profit;
            }
            sum += best;
            slack += steepest;
        }
        // The top can lie between two points of the grid, and is then above them by less than the largest step.
        double bound = Verifier.upperBound(game, new ShadowPrices(game, values), 1);
        assertTrue(bound >= sum - 1e-9 * Math.abs(sum) && bound <= sum + slack, name + ": " + bound + " for " + sum);
    }

    private static double profit(Game game, int market, double demand, double[][] values) {
        Equilibrium.Builder builder = Equilibrium.builder(game);
        double[] shipped = new CarrierResponse(game).answer(market, 0, demand, builder);
        Equilibrium answer = builder.build();
        double profit = game.periods().weight(0) * answer.price(market, 0) * answer.demand(market, 0);
        for (int plant = 0; plant < shipped.length; plant++) {
            profit -= game.periods().span(0) * values[plant][0] * shipped[plant];
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                profit -= game.periods().weight(0)
                        * answer.rate(plant, market, carrier, 0)
                        * answer.volume(plant, market, carrier, 0);
            }
        }
        return profit;
    }
}
