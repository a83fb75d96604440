package org.haulberg.model.validation;

import static org.haulberg.model.TestScenarios.node;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Games;
import org.haulberg.model.Limits;
import org.haulberg.model.Severity;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault gives one finding, on its element and feature, with its cure. */
class ScenarioValidatorTest {
    private final Scenario scenario = TestScenarios.chain();
    private final Carrier first = scenario.getCarriers().get(0);
    private final Carrier second = scenario.getCarriers().get(1);
    private final Arc arc = scenario.getNetwork().getArcs().get(1);
    private final Plant plant = scenario.getPlants().get(0);
    private final Market market = scenario.getMarkets().get(0);

    @Test
    void aSoundScenarioHasNoFindings() {
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void anEmptyScenarioNamesWhatItLacks() {
        assertEquals(
                List.of(
                        "Scenario: there is no plant. Add one at a node.",
                        "Scenario: there is no market. Add one at a node.",
                        "Scenario: there is no carrier. Add one."),
                ScenarioValidator.validate(ScenarioEdits.newScenario("")).stream()
                        .map(Finding::message)
                        .toList());
    }

    @Test
    void theCarrierWhoseRateHelpsItsRivalsTooMuchIsNamed() {
        ScenarioEdits.setRivalry(first, second, 15);
        assertOnly(
                Severity.ERROR,
                second,
                "ownPriceSensitivity",
                "Carrier c2: the own price sensitivity is 15, but must be"
                        + " above 15, the sum of its rivals' sensitivities to its rate. Raise it, or lower theirs.");
    }

    @Test
    void aCarrierIsNotItsOwnRival() {
        assertOnly(Severity.ERROR, ScenarioEdits.setRivalry(first, first, 1), "rival", "cannot be its own rival");
    }

    @Test
    void aMarketMustAnswerItsPrice() {
        market.setPriceSensitivity(0);
        assertOnly(
                Severity.ERROR,
                market,
                "priceSensitivity",
                "Market C: the price sensitivity is 0. Enter a number above 0.");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e300})
    void noAmountMayBeNegativeOrBeyondArithmetic(double bad) {
        for (EObject element : List.of(
                arc,
                first,
                plant,
                market,
                ScenarioEdits.addPeriod(plant),
                ScenarioEdits.addPeriod(market),
                ScenarioEdits.addTariff(first, arc),
                ScenarioEdits.setRivalry(first, second, 1))) {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                if (element.eGet(attribute) instanceof Double good
                        && ScenarioColumn.of(attribute).orElseThrow().isUsedIn(element)) {
                    element.eSet(attribute, bad);
                    assertEquals(
                            List.of(attribute),
                            ScenarioValidator.validate(scenario).stream()
                                    .filter(Finding::isError)
                                    .map(Finding::feature)
                                    .toList());
                    element.eSet(attribute, good);
                }
            }
        }
    }

    @Test
    void aStepMustDivideTheHorizon() {
        scenario.getHorizon().setStep(5);
        assertOnly(
                Severity.ERROR,
                scenario.getHorizon(),
                "step",
                "the step 5 does not divide the time from 0 to 12. Take a step of 6, or end at 10.");
        scenario.getHorizon().setStep(1e-9);
        assertOnly(Severity.ERROR, scenario.getHorizon(), "step", Limits.PERIODS.refusal());
        scenario.getHorizon().setStep(0.3333333);
        assertEquals(36, Games.of(scenario).periods().count());
    }

    @Test
    void aHorizonRunsForwards() {
        scenario.getHorizon().setEnd(0);
        assertOnly(Severity.ERROR, scenario.getHorizon(), "end", "Put it after the start, 0.");
    }

    @Test
    void aDiscountRateTypedAsAPercentageIsCaught() {
        scenario.getHorizon().setDiscountRate(5);
        assertOnly(Severity.WARNING, scenario.getHorizon(), "discountRate", "0.05 for 5%");
        scenario.getHorizon().setDiscountRate(50);
        assertOnly(Severity.ERROR, scenario.getHorizon(), "discountRate", "too steep");
    }

    @Test
    void thePapersConventionHasOnePeriodMore() {
        MarketPeriod row = ScenarioEdits.addPeriod(market);
        row.setPeriod(12);
        assertOnly(
                Severity.ERROR,
                row,
                "period",
                "Market C in period 12: there is no such period; they count from 0 to 11.");
        scenario.getHorizon().setConvention(Convention.PAPER);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void aRowMayNotBeRepeated() {
        ScenarioEdits.addTariff(first, arc);
        Tariff again = ScenarioEdits.addTariff(first, arc);
        again.unsetPeriod();
        assertOnly(Severity.ERROR, again, "arc", "Tariff of c1 on arc B-C: it is given twice.");
    }

    @Test
    void anIdMayNotBeRepeated() {
        arc.setId("A-B");
        assertOnly(Severity.ERROR, arc, "id", "another arc has the same id");
    }

    @Test
    void aReferenceMustLeadIntoTheScenario() {
        Tariff tariff = ScenarioEdits.addTariff(first, arc);
        tariff.setArc(TestScenarios.chain().getNetwork().getArcs().get(0));
        assertOnly(Severity.ERROR, tariff, "arc", "names no arc of this scenario");
    }

    @Test
    void aRouteMustFollowArcs() {
        Route route = ScenarioEdits.addRoute(scenario, List.of(node(scenario, "A"), node(scenario, "C")));
        assertOnly(Severity.ERROR, route, "stops", "Route A>C: no arc leads from node A to node C.");
        route.getStops().set(1, node(scenario, "B"));
        assertOnly(Severity.WARNING, route, "stops", "does not end at a market");
    }

    @Test
    void aMarketOutOfReachIsAWarning() {
        ScenarioEdits.addMarket(scenario, node(scenario, "A"));
        node(scenario, "B").setThrough(false);
        assertOnly(Severity.WARNING, market, "node", "Market C: no carrier can reach it");
        node(scenario, "B").setThrough(true);
        ScenarioEdits.reconnect(arc, arc.getTo(), arc.getFrom());
        arc.setTwoWay(false);
        assertOnly(Severity.WARNING, market, "node", "no carrier can reach it");
    }

    @Test
    void oneCarrierMustHaveTheWholeWayOpen() {
        ScenarioEdits.addMarket(scenario, node(scenario, "A"));
        ScenarioEdits.addTariff(first, arc).setClosed(true);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        ScenarioEdits.addTariff(second, scenario.getNetwork().getArcs().get(0)).setClosed(true);
        assertOnly(Severity.WARNING, market, "node", "no carrier can reach it");
        ScenarioEdits.addTariff(first, arc);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void aClosingStockOutOfReachIsAWarning() {
        plant.setCapacity(10);
        plant.setClosingStock(120);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        ScenarioEdits.addPeriod(plant).setCapacity(0);
        assertOnly(Severity.WARNING, plant, "closingStock", "it can have 110 at most");
    }

    @Test
    void theProductOfTheSizesIsLimited() {
        scenario.getHorizon().setStep(12.0 / 10_000);
        for (int i = 0; i < 50; i++) {
            Node node = ScenarioEdits.addNode(scenario);
            ScenarioEdits.addPlant(scenario, node);
            ScenarioEdits.addMarket(scenario, node);
        }
        assertOnly(Severity.ERROR, scenario, null, Limits.LANE_VALUES.refusal());
    }

    private void assertOnly(Severity severity, EObject element, String feature, String text) {
        List<Finding> findings = ScenarioValidator.validate(scenario);
        assertEquals(1, findings.size(), findings::toString);
        Finding finding = findings.get(0);
        assertEquals(
                new Finding(
                        severity,
                        element,
                        feature == null ? null : element.eClass().getEStructuralFeature(feature),
                        finding.message()),
                finding);
        assertTrue(finding.message().contains(text), finding::message);
    }
}
