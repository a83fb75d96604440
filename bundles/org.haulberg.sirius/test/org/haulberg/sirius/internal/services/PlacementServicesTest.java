package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.sirius.internal.SiriusObjects;
import org.haulberg.sirius.internal.SmallScenario;
import org.haulberg.sirius.internal.services.PlacementServices.Spot;
import org.junit.jupiter.api.Test;

/** Laying out a diagram from coordinates. */
class PlacementServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final PlacementServices placement = new PlacementServices();

    @Test
    void shortArcsStretchTheMapUpToALimit() {
        locate(small.plant(), 0, 0);
        locate(small.junction(), 2, 0);
        locate(small.market(), 10, 0);
        ScenarioEdits.delete(List.of(small.scenario().getNetwork().getArcs().get(1)));
        assertEquals(
                new Spot(60 + 220, 60),
                PlacementServices.spots(small.scenario()).get(small.junction()));
        locate(small.junction(), 0.001, 0);
        assertEquals(
                new Spot(60 + 4 * 480, 60),
                PlacementServices.spots(small.scenario()).get(small.market()));
    }

    @Test
    void northIsUpAndBothAxesHaveOneScale() {
        assertFalse(placement.hasCoordinates(small.scenario()));
        locate(small.plant(), -96.8, 43.5);
        locate(small.market(), -96.7, 43.7);
        assertTrue(placement.hasCoordinates(small.arc()));
        assertEquals(
                Map.of(small.plant(), new Spot(60, 540), small.market(), new Spot(300, 60)),
                PlacementServices.spots(small.scenario()));
    }

    @Test
    void aShapeIsCentredOnItsSpotAndOthersStay() {
        locate(small.plant(), 7, 7);
        EObject moved = bounds();
        EObject kept = bounds();
        EObject drawing =
                StandIn.with(Map.of("children", List.of(shape(small.plant(), moved), shape(small.market(), kept))));
        placement.placeNodes(
                small.scenario(),
                StandIn.with(Map.of("ownedAnnotationEntries", List.of(StandIn.with(Map.of("data", drawing))))));
        assertEquals(Optional.of(25), SiriusObjects.value(moved, "x", Integer.class));
        assertEquals(Optional.of(40), SiriusObjects.value(moved, "y", Integer.class));
        assertEquals(Optional.of(500), SiriusObjects.value(kept, "x", Integer.class));
    }

    private static EObject bounds() {
        return StandIn.with(Map.of("x", 500, "y", 500, "width", 70, "height", 40));
    }

    private static EObject shape(Node node, EObject bounds) {
        return StandIn.with(Map.of("element", StandIn.with(Map.of("target", node)), "layoutConstraint", bounds));
    }

    private static void locate(Node node, double x, double y) {
        node.setX(x);
        node.setY(y);
    }
}
