package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;

/** The network diagram's tools leave a scenario without errors. */
class NetworkToolsTest {
    private final SmallScenario small = SmallScenario.create();
    private final NetworkTools tools = new NetworkTools();

    @Test
    void aNewNodeAndItsArcsAreValid() {
        Node node = tools.addNode(small.scenario());
        assertTrue(tools.connect(node, small.plant()).isTwoWay());
        Arc oneWay = tools.connectOneWay(node, small.market());
        assertFalse(oneWay.isTwoWay());
        assertEquals(List.of(node, small.market()), List.of(oneWay.getFrom(), oneWay.getTo()));
        assertFalse(node.isSetX());
        assertEquals(List.of(), small.errors());
    }

    @Test
    void aPlantOrMarketGoesOnAFreeNodeOrANewOne() {
        assertFalse(tools.canAddPlant(small.plant()));
        assertFalse(tools.canAddMarket(small.market()));
        assertTrue(tools.canAddMarket(small.plant()));
        assertTrue(tools.canAddPlant(small.scenario()));
        assertSame(small.junction(), tools.addPlant(small.junction()).getNode());
        assertEquals("n4", tools.addMarket(small.scenario()).getNode().getId());
    }

    @Test
    void removingAPlantOrMarketKeepsItsNode() {
        assertTrue(tools.canRemovePlant(small.plant()) && tools.canRemoveMarket(small.market()));
        assertFalse(tools.canRemovePlant(small.market()) || tools.canRemoveMarket(small.scenario()));
        tools.removePlant(small.plant());
        tools.removeMarket(small.market());
        assertEquals(List.of(), small.scenario().getPlants());
        assertEquals(List.of(), small.scenario().getMarkets());
        assertEquals(3, small.scenario().getNetwork().getNodes().size());
    }

    @Test
    void noToolMakesALoop() {
        assertFalse(tools.canConnect(small.plant(), small.plant()));
        assertFalse(tools.canMoveEnd(small.arc(), small.plant(), small.junction()));
        assertFalse(tools.canMoveEnd(small.arc(), small.junction(), small.plant()));
        assertTrue(tools.canMoveEnd(small.arc(), small.junction(), small.market()));
    }

    @Test
    void reconnectingMovesOneEnd() {
        tools.moveTo(small.arc(), small.market());
        assertEquals(
                List.of(small.plant(), small.market()),
                List.of(small.arc().getFrom(), small.arc().getTo()));
        tools.moveFrom(small.arc(), small.junction());
        assertEquals(
                List.of(small.junction(), small.market()),
                List.of(small.arc().getFrom(), small.arc().getTo()));
    }

    @Test
    void aTariffNeedsAnArcAndACarrier() {
        assertTrue(tools.canAddTariffOn(small.arc()));
        assertFalse(tools.canAddTariffOn(small.plant()));
        assertSame(small.c2(), tools.addTariffOn(small.arc(), small.c2()).eContainer());
        ScenarioEdits.delete(List.copyOf(tools.carriers(small.arc())));
        assertFalse(tools.canAddTariffOn(small.arc()));
    }

    @Test
    void deletingANodeTakesItsArcsTheirTariffsAndItsRoutes() {
        tools.connect(small.plant(), small.market());
        tools.addTariffOn(small.arc(), small.c1());
        ScenarioEdits.addRoute(small.scenario(), List.of(small.plant(), small.junction(), small.market()));
        assertSame(small.scenario().getNetwork(), tools.deleteWithDependants(small.junction()));
        assertEquals(1, small.scenario().getNetwork().getArcs().size());
        assertEquals(List.of(), small.c1().getTariffs());
        assertEquals(List.of(), small.scenario().getNetwork().getRoutes());
        assertEquals(List.of(), small.errors());
    }
}
