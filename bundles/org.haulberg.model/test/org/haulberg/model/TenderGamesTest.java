package org.haulberg.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each column of the tender rule reaches the game. The expected values are the inputs, or sums of them. */
class TenderGamesTest extends TenderScenario {
    @Test
    void carriersKeepTheirOwnersCeilingsAndFleets() {
        scenario.setCostSpread(0.2);
        rail.setOwner("Road");
        rail.setMaxMarkup(0.9);
        ScenarioEdits.addPeriod(road).setFleet(7);
        Game game = Games.of(scenario);
        assertEquals(MarketRule.TENDER, game.rule());
        assertEquals(0.2, game.costSpread());
        assertEquals(game.carriers().owner(0), game.carriers().owner(1));
        assertEquals(1.9, game.carriers().ceiling(1));
        assertEquals(50, game.carriers().fleet(0, 1));
        assertEquals(7, game.carriers().fleet(1, 0));
        assertEquals(Double.POSITIVE_INFINITY, game.carriers().fleet(1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "tender"})
    void handlingIsAddedToARouteAndNotToAListedCost(String rule) {
        scenario.setMarketRule(RuleKind.get(rule));
        town.setPriceSensitivity(3);
        ScenarioEdits.connect(scenario, mill.getNode(), town.getNode()).setCost(5);
        scenario.getLaneCosts().remove(1);
        for (Carrier carrier : scenario.getCarriers()) {
            carrier.setOwnPriceSensitivity(15);
            carrier.setHandlingCost(2);
        }
        Game game = Games.of(scenario);
        assertEquals(10, game.lanes().cost(0, 0));
        assertEquals(5 + 2, game.lanes().cost(1, 0));
    }

    @Test
    void aRowWithAPeriodWins() {
        rail.setServiceFactor(1.1);
        LaneCost later = ScenarioEdits.addLaneCost(mill, town, rail, 4);
        later.setPeriod(1);
        later.setServiceFactor(1.3);
        Game game = Games.of(scenario);
        assertEquals(
                List.of(10.0, 4.0),
                List.of(game.lanes().cost(0, 0), game.lanes().cost(0, 1)));
        assertEquals(
                List.of(1.1, 1.3),
                List.of(game.lanes().serviceFactor(0, 0), game.lanes().serviceFactor(0, 1)));
    }

    @Test
    void pricesInEveryPeriodStandInForTheMarketsOwn() {
        town.setDemandCurve(CurveKind.CONSTANT_ELASTICITY);
        town.setElasticity(2.5);
        for (double price : new double[] {90, 95}) {
            MarketPeriod row = ScenarioEdits.addPeriod(town);
            row.unsetPotentialDemand();
            row.setPrice(price);
        }
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        Game game = Games.of(scenario);
        assertEquals(DemandCurve.CONSTANT_ELASTICITY, game.markets().curve(0));
        assertEquals(2.5, game.markets().elasticity(0));
        assertEquals(95, game.markets().price(0, 1));
        assertEquals(100, game.markets().potentialDemand(0, 1));
    }

    @Test
    void freeSourcingIgnoresTheShares() {
        ScenarioEdits.addSourcingShare(mill, town, 3);
        assertTrue(Games.of(scenario).sourcing().isFixed(0, 0));
        scenario.setSourcing(SourcingMode.FREE);
        assertFalse(Games.of(scenario).sourcing().isFixed(0, 0));
    }

    @ParameterizedTest
    @CsvSource({"months, , Aug 2027", "quarter, , Q4 2027", "Woche, week, 2027-07-08", ", , Aug 2027"})
    void theCalendarNamesThePeriods(String timeUnit, String calendarUnit, String second) {
        scenario.setTimeUnit(timeUnit);
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 7, 1));
        ScenarioColumn unit = ScenarioTable.HORIZON.column("calendar_unit").orElseThrow();
        unit.set(
                scenario.getHorizon(),
                calendarUnit == null ? null : unit.choice(calendarUnit).orElseThrow());
        assertEquals(second, Games.of(scenario).periods().label(1));
    }

    @Test
    void aValueThatTheRuleIgnoresCannotStopTheGame() {
        rail.setOwnPriceSensitivity(-1);
        town.setElasticity(0.5);
        ScenarioEdits.setRivalry(rail, rail, -3);
        assertFalse(ScenarioValidator.validate(scenario).stream().anyMatch(Finding::isError));
        assertEquals(2, Games.of(scenario).carriers().count());
    }
}
