package org.haulberg.report.map.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.geo.Mercator;
import org.junit.jupiter.api.Test;

/** Which coordinates place the nodes, and which an edit writes. */
class PlacementTest {
    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final Placement placement = new Placement(scenario);

    private Node at(double latitude, double longitude) {
        Node node = ScenarioEdits.addNode(scenario, 7, 8);
        node.setLatitude(latitude);
        node.setLongitude(longitude);
        return node;
    }

    @Test
    void movesANodeOnAMapByItsLongitudeAndKeepsTheOtherDigits() {
        Node node = at(51.7551234, 8.04);
        Point2D point = placement.positions().apply(node);
        placement.store(Map.of(node, new Point2D.Double(point.getX() + Mercator.WORLD / 360, point.getY())), 1);
        assertEquals(
                List.of(51.7551234, 9.04, 7.0, 8.0),
                List.of(node.getLatitude(), node.getLongitude(), node.getX(), node.getY()));
    }

    @Test
    void marksTheNodesOnAMapThatOnlyTheLayoutPlaces() {
        Node unknown = ScenarioEdits.addNode(scenario);
        ScenarioEdits.connect(scenario, at(50, 8), unknown);
        ScenarioEdits.connect(scenario, at(52, 10), unknown);
        Scene scene = placement.completeScene();
        assertTrue(scene.isMap());
        assertEquals(
                List.of(true, false, false),
                scene.sites().stream().map(Site::guessed).toList());
        assertFalse(unknown.isSetLatitude());
    }

    @Test
    void staysADiagramWhileMostNodesHaveOnlyXAndY() {
        at(50, 8);
        ScenarioEdits.addNode(scenario, 1, 1);
        ScenarioEdits.addNode(scenario, 2, 2);
        at(950, 8);
        assertFalse(placement.isMap());
        assertEquals(7, placement.scene().sites().get(0).x());
    }
}
