package org.haulberg.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.junit.jupiter.api.Test;

/** Each kind of edit, and the words that tell it. */
class ScenarioDiffTest {
    private final Scenario before = scenario();
    private final Scenario after = scenario();

    /** A mill, a town and a road, with one of every other kind of element. */
    private static Scenario scenario() {
        Scenario scenario = ScenarioEdits.newScenario("test");
        Node mill = ScenarioEdits.addNode(scenario);
        Node town = ScenarioEdits.addNode(scenario);
        mill.setId("mill");
        town.setId("town");
        Arc road = ScenarioEdits.connect(scenario, mill, town);
        road.setId("road");
        road.setCost(4);
        road.setTwoWay(false);
        ScenarioEdits.addRoute(scenario, List.of(mill, town));
        PlantPeriod shutdown = ScenarioFactory.eINSTANCE.createPlantPeriod();
        shutdown.setCapacity(0);
        ScenarioEdits.addPlant(scenario, mill).getPeriods().add(shutdown);
        MarketPeriod peak = ScenarioFactory.eINSTANCE.createMarketPeriod();
        peak.setPeriod(3);
        peak.setPotentialDemand(200);
        ScenarioEdits.addMarket(scenario, town).getPeriods().add(peak);
        Carrier rail = ScenarioEdits.addCarrier(scenario);
        Carrier truck = ScenarioEdits.addCarrier(scenario);
        rail.setId("rail");
        truck.setId("truck");
        ScenarioEdits.setRivalry(rail, truck, 0.1);
        Tariff toll = CarriersFactory.eINSTANCE.createTariff();
        toll.setArc(road);
        toll.setCost(5);
        truck.getTariffs().add(toll);
        return scenario;
    }

    private List<String> sentences() {
        return ScenarioDiff.between(before, after).stream()
                .map(Change::sentence)
                .toList();
    }

    @Test
    void theOrderOfRowsIsNoDifference() {
        ECollections.reverse(after.getNetwork().getNodes());
        ECollections.reverse(after.getCarriers());
        assertEquals(List.of(), sentences());
    }

    @Test
    void aChangedNumberIsToldWithItsPercentage() {
        after.getMarkets().get(0).getPeriods().get(0).setPotentialDemand(300);
        assertEquals(List.of("Market town in period 3: potential demand from 200 to 300 (+50%)"), sentences());
    }

    @Test
    void everyAttributeOfTheMetamodelIsCompared() {
        before.eAllContents().forEachRemaining(element -> {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                var copier = new EcoreUtil.Copier();
                var copy = (Scenario) copier.copy(before);
                copier.copyReferences();
                EObject twin = copier.get(element);
                twin.eSet(attribute, another(attribute, twin.eGet(attribute)));
                assertFalse(ScenarioDiff.between(before, copy).isEmpty(), attribute.getName());
            }
        });
    }

    private static Object another(EAttribute attribute, Object value) {
        if (value instanceof Double number) {
            return Math.nextUp(number);
        } else if (value instanceof Integer period) {
            return period + 1;
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof Enum<?> word) {
            Object[] words = word.getDeclaringClass().getEnumConstants();
            return words[(word.ordinal() + 1) % words.length];
        }
        return attribute.getEType().getInstanceClass() == LocalDate.class ? LocalDate.of(2030, 5, 1) : value + "2";
    }

    @Test
    void aRenameIsOneChangeWhateverRefersToIt() {
        after.getNetwork().getNodes().get(0).setId("works");
        after.getCarriers().get(1).setId("lorry");
        assertEquals(List.of("Node works renamed from mill", "Carrier lorry renamed from truck"), sentences());
    }

    @Test
    void anArcWithAnotherIdAndCostIsAnotherArc() {
        before.getCarriers().get(1).getTariffs().clear();
        after.getCarriers().get(1).getTariffs().clear();
        after.getNetwork().getArcs().get(0).setId("track");
        assertEquals(List.of("Arc track renamed from road"), sentences());

        after.getNetwork().getArcs().get(0).setCost(9);
        assertEquals(
                List.of(
                        "Arc road removed: start node mill, end node town, cost 4",
                        "Arc track added: start node mill, end node town, cost 9"),
                sentences());
    }

    @Test
    void unrelatedBareNodesAreNoRename() {
        ScenarioEdits.addNode(before).setId("a");
        ScenarioEdits.addNode(after).setId("b");
        assertEquals(List.of("Node a removed", "Node b added"), sentences());
    }

    @Test
    void aValueOfZeroDiffersFromNoValue() {
        after.getPlants().get(0).getPeriods().get(0).unsetCapacity();
        assertEquals(List.of("Plant mill in period 0: capacity from 0 to none"), sentences());
    }

    @Test
    void textStaysOnOneLine() {
        after.setNotes("a\nb\u001b");
        assertEquals(List.of("Scenario: notes from none to \"a\\nb\\u001b\""), sentences());
    }

    @Test
    void againstNothingEveryElementIsAdded() {
        assertEquals("15 changes: 15 added", ScenarioDiff.summary(ScenarioDiff.between(null, after)));
        assertEquals("15 changes: 15 removed", ScenarioDiff.summary(ScenarioDiff.between(before, null)));
    }
}
