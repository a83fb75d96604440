package org.haulberg.study.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.Game;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.internal.ParameterEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
    private Scenario scenario;
    private Game before;

    @BeforeEach
    void readTheExample() throws InputException {
        scenario = Examples.first();
        before = Games.of(scenario);
    }

    @Test
    void aFactorReachesTheValuesOfSinglePeriods() {
        Game after = adjust("markets.potential_demand", Adjustment.FACTOR, 2);
        for (int period = 0; period < before.periods().count(); period++) {
            assertEquals(
                    2 * before.markets().potentialDemand(4, period),
                    after.markets().potentialDemand(4, period));
        }
    }

    @Test
    void oneElementInSomePeriodsLeavesTheRestAlone() {
        Game after = adjust("plants.8.capacity@2-3", Adjustment.AMOUNT, -500);
        assertEquals(
                List.of(5500.0, 5000.0, 5000.0, 5500.0),
                List.of(1, 2, 3, 4).stream()
                        .map(period -> after.plants().capacity(1, period))
                        .toList());
        assertEquals(6000, after.plants().capacity(0, 2));
        assertEquals(before.plants().productionCost(1, 2), after.plants().productionCost(1, 2));
    }

    @Test
    void aValueReplacesTheValuesOfSinglePeriodsToo() {
        Game after = adjust("plant_periods.production_cost", Adjustment.VALUE, 7);
        assertEquals(7, after.plants().productionCost(0, 5));
    }

    @Test
    void anArcsCostCoversEveryCarriersTariff() {
        Game after = adjust("arcs.1-3.cost", Adjustment.FACTOR, 3);
        assertEquals(3 * 4.38, after.routing().cost(0, 0, 0, 0), 1e-12);
        assertEquals(3 * 1.53, after.routing().cost(0, 0, 1, 0), 1e-12);
    }

    @Test
    void oneCarriersArcCostCanChangeInOnePeriod() {
        Game after = adjust("arc_costs.1-3.c1.cost@4", Adjustment.FACTOR, 2);
        assertEquals(2 * 4.38, after.routing().cost(0, 0, 0, 4), 1e-12);
        assertEquals(4.38, after.routing().cost(0, 0, 0, 3), 1e-12);
        assertEquals(1.53, after.routing().cost(0, 0, 1, 4), 1e-12);
    }

    @Test
    void rivalryNamesTheCarrierAndThenItsRivalEvenWithDotsInTheirIds() {
        scenario.getCarriers().get(0).setId("A.B");
        scenario.getCarriers().get(1).setId("C. & Co.");
        Game after = adjust("rivalry.A.B.C. & Co..cross_price_sensitivity", Adjustment.FACTOR, 5);
        assertEquals(2, after.carriers().crossPriceSensitivity(0, 1), 1e-12);
        assertEquals(0.6, after.carriers().crossPriceSensitivity(1, 0));
    }

    @Test
    void aValueMakesRivalryThatWasNotListed() {
        scenario.getCarriers().forEach(carrier -> carrier.getRivalries().clear());
        Game after = adjust("rivalry.cross_price_sensitivity", Adjustment.VALUE, 0.5);
        assertEquals(0.5, after.carriers().crossPriceSensitivity(1, 0));
        assertEquals(0, after.carriers().crossPriceSensitivity(1, 1));
    }

    @Test
    void everyListedParameterReadsBackAndChangesTheScenario() {
        List<Parameter> all =
                Parameters.of(scenario, 20).stream().filter(Parameter::isNumber).toList();
        assertTrue(all.containsAll(
                Stream.of("carriers.c1.handling_cost", "horizon.step", "rivalry.c1.c2.cross_price_sensitivity")
                        .map(Parameter::parse)
                        .toList()));
        assertFalse(all.contains(Parameter.parse("carriers.fleet")));
        for (Parameter parameter : all) {
            assertEquals(parameter, Parameter.parse(parameter.toString()));
            Scenario copy = EcoreUtil.copy(scenario);
            new ParameterEditor(parameter, copy).adjust(Adjustment.AMOUNT, 1);
            assertFalse(EcoreUtil.equals(scenario, copy), parameter.toString());
        }
    }

    @Test
    void aTornadoLeavesOutWhatAFactorCannotChange() {
        List<String> ranked =
                Parameters.ranked(scenario).stream().map(Parameter::toString).toList();
        assertTrue(ranked.containsAll(List.of("markets.potential_demand", "plants.3.capacity", "arc_costs.*.c2.cost")));
        assertFalse(ranked.contains("plants.closing_stock"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "demand | TABLE.COLUMN",
                "shops.price | the tables are markets, plants",
                "markets.alpha | it has price_sensitivity, potential_demand",
                "carriers.c9.cost_factor | the carriers are c1, c2",
                "markets.price_sensitivity@2 | the same in every period",
                "plants.capacity@11 | periods run from 0 to 10",
                "plants.capacity@5-2 | must run upwards",
                "horizon.x.step | has no elements",
                "rivalry.c1.c1.cross_price_sensitivity | not its own rival",
                "arc_costs.1-2.c7.cost | no carrier"
            })
    void refusesWithTheCure(String parameter, String expected) {
        var refusal = assertThrows(
                IllegalArgumentException.class,
                () -> new ParameterEditor(Parameter.parse(parameter), scenario).check());
        assertTrue(refusal.getMessage().contains(expected), refusal.getMessage());
    }

    private Game adjust(String parameter, Adjustment by, double number) {
        new ParameterEditor(Parameter.parse(parameter), scenario).adjust(by, number);
        return Games.of(scenario);
    }
}
