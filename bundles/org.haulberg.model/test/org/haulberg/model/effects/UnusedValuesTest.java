package org.haulberg.model.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.TenderScenario;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.scenario.SourcingShare;
import org.junit.jupiter.api.Test;

/** Each kind of value without effect. What counts follows docs/tender.md and the column list of docs/tables.md. */
class UnusedValuesTest extends TenderScenario {
    @Test
    void aValueThatEveryPeriodReplacesHasNone() {
        ScenarioEdits.addPeriod(town);
        assertEquals("", reason(town, "potential_demand"));
        ScenarioEdits.addPeriod(town);
        assertEquals("No effect: every period replaces it.", reason(town, "potential_demand"));
        assertEquals("", reason(town, "price"));

        town.getPeriods().get(1).setPeriod(2);
        assertEquals("", reason(town, "potential_demand"), "period 2 lies outside the horizon");
    }

    @Test
    void soItIsForFleetsCapacitiesAndLaneCosts() {
        for (int period = 0; period < 2; period++) {
            ScenarioEdits.addPeriod(rail).setFleet(5);
            ScenarioEdits.addPeriod(mill).setCapacity(5);
            ScenarioEdits.addLaneCost(mill, town, road, 9).setPeriod(period);
        }

        assertEquals("No effect: every period replaces it.", reason(rail, "fleet"));
        assertEquals("No effect: every period replaces it.", reason(mill, "capacity"));
        assertEquals(
                "No effect: every period replaces it.",
                reason(scenario.getLaneCosts().get(1), "cost"));
        assertEquals("", reason(mill, "holding_cost"));
        assertEquals("", reason(scenario.getLaneCosts().get(0), "cost"));
        assertEquals("", reason(scenario.getLaneCosts().get(1), "service_factor"));
        assertEquals("", reason(scenario.getLaneCosts().get(2), "cost"));
    }

    @Test
    void theRuleAndTheCurveIgnoreSome() {
        assertEquals("No effect: only the paper's rule uses it.", reason(rail, "own_price_sensitivity"));
        assertEquals("No effect: a fixed-quantity market does not use it.", reason(town, "elasticity"));
        scenario.setMarketRule(RuleKind.PAPER);
        assertEquals("No effect: only the tender rule uses it.", reason(rail, "fleet"));
        assertEquals("", reason(town, "price_sensitivity"));
    }

    @Test
    void laneCostsAndTariffsStandInForArcs() {
        Arc arc = ScenarioEdits.connect(scenario, mill.getNode(), town.getNode());
        assertTrue(reason(road, "cost_factor").contains("all the carrier's lanes have lane costs"));
        assertTrue(reason(road, "handling_cost").contains("all the carrier's lanes have lane costs"));
        assertTrue(reason(arc, "cost").contains("nothing is routed"));

        scenario.getLaneCosts().get(1).setPeriod(0);
        assertEquals("", reason(road, "cost_factor") + reason(arc, "cost"));

        Tariff tariff = ScenarioEdits.addTariff(road, arc);
        assertEquals("No effect: the carrier has a tariff on every arc.", reason(road, "cost_factor"));
        assertEquals("No effect: every carrier has a tariff on this arc.", reason(arc, "cost"));
        assertEquals("", reason(road, "handling_cost") + reason(tariff, "cost"));
        assertTrue(reason(ScenarioEdits.addTariff(rail, arc), "cost").contains("lane costs"));
    }

    @Test
    void anOwnerUsesItsLargestMarkup() {
        rail.setMaxMarkup(0.3);
        assertEquals("", reason(rail, "max_markup"));
        rail.setOwner("Road");
        assertTrue(reason(rail, "max_markup").endsWith("that of Road."));
        assertEquals("", reason(road, "max_markup"));
    }

    @Test
    void aLaneCanWeighOrBarItsCarrier() {
        scenario.getLaneCosts().get(0).setServiceFactor(1.2);
        scenario.getLaneCosts().get(1).setClosed(true);

        assertTrue(reason(rail, "service_factor").contains("a service factor of its own"));
        assertEquals("No effect: no lane is open to the carrier.", reason(road, "fleet"));
        assertTrue(reason(scenario.getLaneCosts().get(1), "service_factor").contains("closed"));
        assertEquals("", reason(scenario.getLaneCosts().get(1), "cost"), "a cost would open the lane");
    }

    @Test
    void sharesCountOnlyAgainstEachOtherAndWhileListed() {
        assertTrue(reason(scenario, "sourcing").contains("has no rows"));
        SourcingShare share = ScenarioEdits.addSourcingShare(mill, town, 3);
        assertTrue(reason(share, "share").contains("no other plant"));
        ScenarioEdits.addSourcingShare(ScenarioEdits.addPlant(scenario, node("Works")), town, 1);
        assertEquals("", reason(share, "share") + reason(scenario, "sourcing"));
        scenario.setSourcing(SourcingMode.FREE);
        assertTrue(reason(share, "share").contains("free"));
    }

    @Test
    void oneLonePeriodIsNotDiscounted() {
        assertEquals("", reason(scenario.getHorizon(), "discount_rate"));
        scenario.getHorizon().setEnd(1);
        assertTrue(reason(scenario.getHorizon(), "discount_rate").contains("one period"));
    }

    private String reason(EObject row, String column) {
        return new UnusedValues(scenario)
                .reason(row, ScenarioTable.of(row.eClass()).column(column).orElseThrow())
                .orElse("");
    }
}
