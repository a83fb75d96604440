package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the network diagram shows. */
class NetworkServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final NetworkServices network = new NetworkServices();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void plantsAndMarketsAreToldApartWithOrWithoutAnIndex(boolean indexed) {
        if (indexed) {
            small.scenario().eAdapters().add(new ECrossReferenceAdapter());
        }
        List<Node> nodes = network.nodes(small.scenario());
        assertEquals(
                List.of(small.plant()), nodes.stream().filter(network::hasPlant).toList());
        assertEquals(
                List.of(small.market()),
                nodes.stream().filter(network::hasMarket).toList());
        assertFalse(network.hasPlantAndMarket(small.plant()));

        Market second = ScenarioEdits.addMarket(small.scenario(), small.plant());
        assertTrue(network.hasPlantAndMarket(small.plant()));
        ScenarioEdits.delete(List.of(second));
        assertFalse(network.hasMarket(small.plant()));
    }

    @Test
    void aShapeGrowsWithItsLabelUpToALimit() {
        assertEquals(4, network.shapeWidth(small.junction()));
        assertEquals(7, network.shapeWidth(small.plant()));
        small.plant().setId("Schelklingen");
        assertEquals(15, network.shapeWidth(small.plant()));
        small.plant().setName("x".repeat(500));
        assertEquals(23, network.shapeWidth(small.plant()));
    }

    @Test
    void aNodeShowsItsIdThenItsName() {
        assertEquals("n1", network.nodeLabel(small.plant()));
        small.plant().setName("Basel");
        assertEquals("n1 Basel", network.nodeLabel(small.plant()));
    }

    @Test
    void aNodeIsOpenToThroughTrafficUntilClosed() {
        assertFalse(network.isClosedToThroughTraffic(small.junction()));
        small.junction().setThrough(false);
        assertTrue(network.isClosedToThroughTraffic(small.junction()));
    }

    @Test
    void tariffsStandBelowTheCost() {
        ScenarioEdits.addTariff(small.c2(), small.arc()).setClosed(true);
        ScenarioEdits.addTariff(small.c1(), small.arc()).setCost(2.5);
        ScenarioEdits.addTariff(small.c1(), small.arc()).setCost(3);
        assertEquals(
                List.of(small.arc()),
                network.arcs(small.scenario()).stream()
                        .filter(network::hasTariffs)
                        .toList());
        assertEquals("1\nc1: 2.5\nc1 in period 0: 3\nc2: closed", network.tariffLabel(small.arc()));
    }

    @Test
    void manyTariffsAreCounted() {
        IntStream.range(0, 7).forEach(each -> ScenarioEdits.addTariff(small.c1(), small.arc()));
        assertTrue(network.tariffLabel(small.arc()).endsWith("c1 in period 2: 1\nand 3 more"));
    }
}
