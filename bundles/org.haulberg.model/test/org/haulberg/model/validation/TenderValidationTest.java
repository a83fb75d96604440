package org.haulberg.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Limits;
import org.haulberg.model.TenderScenario;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each rule refuses and what it ignores. The bounds are those that docs/tables.md states. */
class TenderValidationTest extends TenderScenario {
    @Test
    void theWorkedExampleIsClean() {
        assertEquals(List.of(), messages());
    }

    @ParameterizedTest
    @CsvSource({
        "scenario, cost_spread, -0.1, Enter 0 or more.",
        "carriers, handling_cost, -1, Enter 0 or more.",
        "carriers, max_markup, -1, Enter 0 or more.",
        "carriers, service_factor, 0, Enter a number above 0.",
        "carriers, fleet, -1, Enter 0 or more.",
        "markets, price, -1, Enter 0 or more.",
        "lane_costs, cost, -1, Enter 0 or more.",
        "lane_costs, service_factor, 0, Enter a number above 0.",
        "nodes, latitude, 91, Enter a number from -90 to 90.",
        "nodes, longitude, -181, Enter a number from -180 to 180."
    })
    void aNumberOutOfRangeIsRefusedAtItsCell(String table, String name, double value, String cure) {
        ScenarioColumn column =
                ScenarioTable.named(table).orElseThrow().column(name).orElseThrow();
        EObject row = column.table().rows(scenario).get(0);
        column.set(row, value);
        assertOnlyError(row, column.feature(), cure);
    }

    @Test
    void eachCurveNeedsItsOwnValues() {
        town.setDemandCurve(CurveKind.LINEAR);
        assertOnlyError(town, ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY, "above 0");
        town.setDemandCurve(CurveKind.FIXED_PRICE);
        assertOnlyError(town, ScenarioPackage.Literals.MARKET__PRICE, "needs a price");
        town.setDemandCurve(CurveKind.CONSTANT_ELASTICITY);
        town.setPrice(100);
        assertOnlyError(town, ScenarioPackage.Literals.MARKET__ELASTICITY, "needs an elasticity");
        town.setElasticity(1);
        assertOnlyError(town, ScenarioPackage.Literals.MARKET__ELASTICITY, "above 1");
        town.setElasticity(2);
        town.setPrice(0);
        assertOnlyError(town, ScenarioPackage.Literals.MARKET__PRICE, "above 0");
    }

    @Test
    void thePapersConventionIsRefused() {
        scenario.getHorizon().setConvention(Convention.PAPER);
        assertOnlyError(scenario.getHorizon(), HorizonPackage.Literals.HORIZON__CONVENTION, "set it to periods");
    }

    @Test
    void aRowIsGivenOnceAndWithinTheHorizon() {
        LaneCost again = ScenarioEdits.addLaneCost(mill, town, rail, 9);
        assertOnlyError(again, ScenarioPackage.Literals.LANE_COST__PLANT, "given twice");
        again.setPeriod(2);
        assertOnlyError(again, ScenarioPackage.Literals.LANE_COST__PERIOD, "no such period");
    }

    @Test
    void thePapersRuleWarnsOnceOfEachColumnThatItIgnores() {
        scenario.setMarketRule(RuleKind.PAPER);
        town.setPriceSensitivity(3);
        scenario.getCarriers().forEach(carrier -> carrier.setOwnPriceSensitivity(15));
        road.setFleet(1);
        road.setHandlingCost(1);
        ScenarioEdits.addSourcingShare(mill, town, 1);
        String cure = ". To use it, set market_rule to tender.";
        assertEquals(
                List.of(
                        "Carrier Rail: the fleet is kept, but the paper's rule ignores it, here and in 1 more row"
                                + cure,
                        "Market Town: the demand curve is kept, but the paper's rule ignores it" + cure,
                        "Sourcing of Town from Mill: the table sourcing is kept, but the paper's rule ignores it"
                                + cure),
                messages());
    }

    @Test
    void aMarketWithoutAnOpenLaneIsPointedOut() {
        scenario.getLaneCosts().forEach(row -> row.setClosed(true));
        assertTrue(messages().get(0).startsWith("Market Town: no carrier can reach it"), messages()::toString);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aThirteenthLimitedCarrierOnALaneIsRefusedByTheLanesName(boolean routed) {
        for (int c = 2; c <= 13; c++) {
            carrier("c" + c, 10).setFleet(5);
        }
        Carrier last = scenario.getCarriers().get(13);
        if (routed) {
            scenario.getLaneCosts().clear();
            ScenarioEdits.connect(scenario, mill.getNode(), town.getNode());
        }
        assertTrue(messages().get(0).contains("the lane from Mill to Town has 13 carriers with a fleet limit"));
        if (routed) {
            ScenarioEdits.addTariff(last, scenario.getNetwork().getArcs().get(0))
                    .setClosed(true);
        } else {
            scenario.getLaneCosts().get(13).setClosed(true);
        }
        assertEquals(List.of(), messages());
    }

    @Test
    void theSizeLimitFollowsTheLanesThatExist() {
        scenario.getHorizon().setEnd(10_000);
        scenario.getHorizon().setDiscountRate(0);
        for (int c = 2; c < 1000; c++) {
            carrier("c" + c, 10);
        }
        for (int j = 0; j < 5; j++) {
            ScenarioEdits.addLaneCost(mill, ScenarioEdits.addMarket(scenario, node("m" + j)), road, 1);
        }
        assertEquals(List.of(), messages());
        scenario.getMarkets().forEach(market -> ScenarioEdits.connect(scenario, mill.getNode(), market.getNode()));
        assertOnlyError(scenario, null, Limits.TENDER_VALUES.refusal());
        carrier("one more", 10);
        assertOnlyError(scenario, null, Limits.TENDER_CARRIERS.refusal());
    }

    private List<String> messages() {
        return ScenarioValidator.validate(scenario).stream()
                .map(Finding::message)
                .toList();
    }

    private void assertOnlyError(EObject element, EStructuralFeature feature, String words) {
        List<Finding> errors = ScenarioValidator.validate(scenario).stream()
                .filter(Finding::isError)
                .toList();
        assertEquals(1, errors.size(), errors::toString);
        assertSame(element, errors.get(0).element());
        assertSame(feature, errors.get(0).feature());
        assertTrue(errors.get(0).message().contains(words), errors.get(0).message());
    }
}
