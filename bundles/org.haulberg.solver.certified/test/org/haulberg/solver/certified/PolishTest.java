package org.haulberg.solver.certified;

import static org.haulberg.solver.certified.Solves.npv;
import static org.haulberg.solver.certified.Solves.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices and shadow prices are right, not only the NPV. */
class PolishTest {
    private static GameBuilder oneLane(double capacity) {
        return Game.over(Periods.of(0, 1, 1, 0))
                .arc("road", "plant", "town", false, 7)
                .carrier("c", 15, 1)
                .plant("plant", capacity, 12, 1)
                .market("town", 2, 3000);
    }

    private static GameBuilder twoPlants(double capacity) {
        return Game.over(Periods.of(0, 1.5, 0.5, 0.1))
                .arc("ab", "a", "b", true, 20)
                .arc("bc", "b", "c", true, 35)
                .carrier("red", 15, 1)
                .carrier("blue", 17, 1.2)
                .rivalry("red", "blue", 0.4)
                .plant("a", capacity, 10, 2)
                .plant("c", 9000, 14, 1)
                .market("a", 2, 3000)
                .market("b", 3, 4000)
                .market("c", 4, 2000)
                .potentialDemand("b", 2, 7000);
    }

    @Test
    void findsThePriceThatTheFirstOrderConditionGives() throws SolverException {
        // The rate is (D - d) / γ, so the profit is (D - d)(1/α - 1/γ)d - θd.
        double demand = (3000 - 12 / (1.0 / 2 - 1.0 / 15)) / 2;
        Result result = solve(oneLane(5000).build());

        assertEquals((3000 - demand) / 2, result.equilibrium().price(0, 0), 1e-6);
        assertEquals((3000 - demand) / 15, result.equilibrium().rate(0, 0, 0, 0), 1e-7);
        assertEquals(0, result.equilibrium().stock(0, 0));
        assertEquals(0, result.shadowPrices().orElseThrow().capacityValue(0, 0));
    }

    @Test
    void runsAScarcePlantExactlyAtCapacity() throws SolverException {
        Result result = solve(oneLane(1000).build());

        assertEquals(1000, result.equilibrium().production(0, 0));
        assertEquals(1000, result.equilibrium().price(0, 0), 1e-6);
        double margin = (3000 - 2 * 1000) * (1.0 / 2 - 1.0 / 15) - 12;
        assertEquals(margin, result.shadowPrices().orElseThrow().capacityValue(0, 0), 1e-5);
    }

    @Test
    void valuesTheFirstUnitOfAPlantWithoutCapacity() throws SolverException {
        Result result = solve(oneLane(0).build());

        assertEquals(0, npv(result), 1e-6);
        double margin = 3000 * (1.0 / 2 - 1.0 / 15) - 12;
        assertEquals(margin, result.shadowPrices().orElseThrow().capacityValue(0, 0), 1e-5);
    }

    @Test
    void valuesSurplusStockAtTheCostOfHoldingIt() throws SolverException {
        Result result = solve(oneLane(1000).stock("plant", 1e5, 0).build());

        assertEquals(-1, result.shadowPrices().orElseThrow().stockValue(0, 0), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 400, 1500, 2600})
    void shadowPricesPredictWhatMoreCapacityAndStockEarn(double capacity) throws SolverException {
        double more = 1e-3;
        Result base = solve(twoPlants(capacity).build());
        ShadowPrices prices = base.shadowPrices().orElseThrow();

        for (int period = 0; period < 3; period++) {
            Result grown = solve(
                    twoPlants(capacity).capacity("a", period, capacity + more).build());
            assertEquals((npv(grown) - npv(base)) / more, prices.capacityValue(0, period), 0.1);
        }
        Result stocked = solve(twoPlants(capacity).stock("a", more, 0).build());
        assertEquals((npv(stocked) - npv(base)) / more, prices.stockValue(0, 0), 0.1);
        assertTrue(prices.capacityValue(0, 2) > 0, "The plant is short of capacity at the peak.");
    }
}
