package org.haulberg.study.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.internal.ParameterEditor;
import org.junit.jupiter.api.Test;

class TenderParameterTest {
    @Test
    void aFactorOrAnAmountLeavesAFleetWithoutALimitAlone() throws InputException {
        for (String parameter : List.of("carriers.fleet", "carrier_periods.fleet@2-3")) {
            for (Adjustment by : List.of(Adjustment.FACTOR, Adjustment.AMOUNT)) {
                Scenario scenario = Examples.cement();
                new ParameterEditor(Parameter.parse(parameter), scenario).adjust(by, 2);
                Game game = Games.of(scenario);
                assertEquals(
                        by == Adjustment.FACTOR ? 8000 : 4002,
                        game.carriers().fleet(game.carriers().indexOf("Barge"), 2));
                assertEquals(
                        Double.POSITIVE_INFINITY,
                        game.carriers().fleet(game.carriers().indexOf("Road"), 2));
            }
        }
    }

    @Test
    void aVariantSetsAndClearsTextsChoicesAndLimits() throws InputException {
        Game game = Games.of(
                Examples.variant("{set: carriers.Road.owner, value: Barge}, {set: carriers.Road.fleet@1, value: 9},"
                                + " {unset: carriers.Rail.fleet}, {set: markets.Munich.demand_curve, value: fixed-price},"
                                + " {set: markets.Munich.price, value: 150}, {set: scenario.cost_spread, value: 0.2}")
                        .appliedToCopy(Examples.cement()));
        int road = game.carriers().indexOf("Road");
        assertEquals("Barge", game.carriers().ownerId(game.carriers().owner(road)));
        assertEquals(9, game.carriers().fleet(road, 1));
        assertEquals(Double.POSITIVE_INFINITY, game.carriers().fleet(road, 0));
        assertEquals(
                Double.POSITIVE_INFINITY, game.carriers().fleet(game.carriers().indexOf("Rail"), 0));
        assertEquals(
                DemandCurve.FIXED_PRICE, game.markets().curve(game.markets().indexOf("Munich")));
        assertEquals(0.2, game.costSpread());
    }

    @Test
    void aCarriersCostsAreThoseOfItsRoutesItsHandlingAndItsListedLanes() throws InputException {
        Scenario listed = Examples.variant("{set: lane_costs.Beckum.Munich.Road.cost, value: 30}")
                .appliedToCopy(Examples.cement());
        Game before = Games.of(listed);
        Lanes after = Games.of(
                        Variant.of(List.of(VariantChange.cost("Road", 1.2))).appliedToCopy(listed))
                .lanes();
        int road = before.carriers().indexOf("Road");
        assertEquals(
                36,
                after.cost(
                        after.findBid(
                                before.plants().indexOf("Beckum"),
                                before.markets().indexOf("Munich"),
                                road),
                        0),
                1e-12);
        for (int bid = 0; bid < after.bidCount(); bid++) {
            assertEquals(
                    (after.carrier(bid) == road ? 1.2 : 1) * before.lanes().cost(bid, 5), after.cost(bid, 5), 1e-9);
        }
    }

    @Test
    void aListedLanesCostCanChangeInOnePeriodAndItsServiceFactorFollowsItsCarriers() throws InputException {
        Game game = Games.of(Examples.variant("{set: lane_costs.Beckum.Munich.Road.cost, value: 30},"
                        + " {set: lane_costs.Beckum.service_factor, value: 2}, {scale: lane_costs.*.*.Road.cost@4, factor: 2},"
                        + " {scale: carriers.Road.service_factor, factor: 3}")
                .appliedToCopy(Examples.cement()));
        int bid = game.lanes()
                .findBid(
                        game.plants().indexOf("Beckum"),
                        game.markets().indexOf("Munich"),
                        game.carriers().indexOf("Road"));
        assertEquals(30, game.lanes().cost(bid, 3));
        assertEquals(60, game.lanes().cost(bid, 4));
        assertEquals(6, game.lanes().serviceFactor(bid, 4));
    }

    @Test
    void aMergerJoinsWholeOwners() throws InputException {
        Scenario merged = Examples.variant(
                        "{set: carriers.Barge.owner, value: Group}, {set: carriers.Road.owner, value: Group},"
                                + " {merge: Rail, with: Road}")
                .appliedToCopy(Examples.cement());
        assertEquals(1, Games.of(merged).carriers().ownerCount());
    }

    @Test
    void everyAmountOfTheMetamodelIsAParameter() {
        for (ScenarioTable table : ScenarioTable.all()) {
            table.columns().stream()
                    .filter(ScenarioColumn::isAmount)
                    .forEach(column -> assertEquals(
                            column.name(),
                            Parameter.parse(column.toString()).column().name()));
        }
    }

    @Test
    void aTornadoRanksWhatTheRuleUsesAndWhatIsSet() throws InputException {
        List<String> ranked = Parameters.ranked(Examples.cement()).stream()
                .map(Parameter::toString)
                .toList();
        assertTrue(
                ranked.containsAll(List.of("scenario.cost_spread", "carriers.max_markup", "carriers.Rail.fleet")),
                ranked::toString);
        assertTrue(Collections.disjoint(
                ranked, List.of("carriers.Road.fleet", "carriers.own_price_sensitivity", "markets.price")));
    }

    @Test
    void aChangeWithoutEffectSaysWhy() throws InputException {
        Scenario cement = Examples.cement();
        Map.of(
                        "carriers.Road.fleet",
                        "it is not set",
                        "carriers.own_price_sensitivity",
                        "only the paper's rule",
                        "markets.elasticity",
                        "demand curve")
                .forEach((parameter, cause) ->
                        assertTrue(Parameters.withoutEffect(Parameter.parse(parameter), Adjustment.FACTOR, cement)
                                .orElseThrow()
                                .contains(cause)));
        assertTrue(Parameters.withoutEffect(Parameter.parse("carriers.Road.fleet"), Adjustment.VALUE, cement)
                .isEmpty());
        assertTrue(Examples.variant("{merge: c1, with: c2}")
                .idleChanges(Examples.first(), Examples.first())
                .get(0)
                .contains("has no owners"));
    }
}
