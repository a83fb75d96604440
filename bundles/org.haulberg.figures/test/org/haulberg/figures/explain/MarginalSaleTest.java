package org.haulberg.figures.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.Solution;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.api.Test;

/** The margin must be what really changes when a market buys a little more. */
class MarginalSaleTest {
    @Test
    void matchesFiniteDifferences() {
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            Game game = RandomGames.hard(seed);
            int period = game.periods().count() - 1;
            double potential = game.markets().potentialDemand(0, period);
            double demand = seed % 5 == 0 ? 0 : new Random(seed).nextDouble(0.05, 0.9) * potential;
            double step = 1e-6 * potential;
            Result here = selling(game, period, demand);
            Result further = selling(game, period, demand + step);
            Optional<MarginalSale> found = MarginalSale.of(here, 0, period);
            if (found.isEmpty()) {
                continue;
            }
            MarginalSale margin = found.get();
            double scale = step * game.periods().weight(period);
            double tolerance = 1e-3
                    * (Math.abs(margin.freight()) + potential / game.markets().priceSensitivity(0));
            assertEquals(
                    (further.accounts().shipper().revenue()
                                    - here.accounts().shipper().revenue())
                            / scale,
                    margin.revenue(),
                    tolerance);
            assertEquals(
                    (further.accounts().shipper().freight()
                                    - here.accounts().shipper().freight())
                            / scale,
                    margin.freight(),
                    tolerance);
            for (int plant = 0; plant < game.plants().count(); plant++) {
                assertEquals(
                        (further.equilibrium().shipped(plant, period)
                                        - here.equilibrium().shipped(plant, period))
                                / step,
                        margin.shares()[plant],
                        1e-5,
                        "seed " + seed);
            }
            assertEquals(1, Arrays.stream(margin.shares()).sum(), 1e-9);
            compared++;
        }
        assertTrue(compared >= 30, "compared only " + compared);
    }

    private static Result selling(Game game, int period, double demand) {
        Equilibrium.Builder plan = Equilibrium.builder(game);
        new CarrierResponse(game).answer(0, period, demand, plan);
        return new Result(Solution.of(plan.build()), new SolverRun("test", "1", 0, 0, List.of()), List.of());
    }
}
