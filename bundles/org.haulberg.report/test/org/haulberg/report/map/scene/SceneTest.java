package org.haulberg.report.map.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any coordinates fit the window, and nothing on the diagram hides behind something else. */
class SceneTest {
    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final Placement placement = new Placement(scenario);

    private Viewport fitted() {
        Scene scene = placement.completeScene();
        return new Viewport(scene, new Camera(0, 0, 1, 800, 500).fitting(scene), false);
    }

    private static void assertAllCanBeClicked(Viewport view) {
        for (Site site : view.scene().sites()) {
            assertTrue(new Rectangle2D.Double(20, 20, 760, 460).contains(view.x(site), view.y(site)), site.id());
            assertSame(site, view.siteAt(view.x(site), view.y(site)).orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({"-87.6, 41.8, 0.0001", "700000, 1900000, 50000", "0, 0, 1e-30", "0, 0, 1e100"})
    void fitsAnyScaleWithNorthUp(double x, double y, double step) {
        Node corner = ScenarioEdits.addNode(scenario, x, y);
        ScenarioEdits.connect(scenario, corner, ScenarioEdits.addNode(scenario, x, y + step));
        ScenarioEdits.connect(scenario, corner, ScenarioEdits.addNode(scenario, x + step, y));
        Viewport view = fitted();
        List<Site> sites = view.scene().sites();
        assertAllCanBeClicked(view);
        assertTrue(view.y(sites.get(1)) < view.y(sites.get(0)) - 200);
        assertTrue(view.x(sites.get(2)) > view.x(sites.get(0)) + 200);
    }

    @Test
    void laysOutNodesThatAllShareOnePointAndLeavesTheScenarioAlone() {
        IntStream.range(0, 5).forEach(k -> ScenarioEdits.addNode(scenario, 3, 3));
        Scenario before = EcoreUtil.copy(scenario);
        assertFalse(placement.hasCoordinates());
        assertAllCanBeClicked(fitted());
        assertEquals(5, placement.unstored().size());
        assertTrue(EcoreUtil.equals(before, scenario));
    }

    @Test
    void fansOutSomeNodesAtOnePoint() {
        ScenarioEdits.addNode(scenario, 0, 0);
        IntStream.range(0, 4).forEach(k -> ScenarioEdits.addNode(scenario, 10, 0));
        Viewport view = fitted();
        view.scene()
                .sites()
                .forEach(site ->
                        assertSame(site, view.siteAt(view.x(site), view.y(site)).orElseThrow()));
        assertTrue(placement.unstored().isEmpty());
    }

    @Test
    void laysOutANodeWithHalfAPositionOrAnAbsurdOne() {
        ScenarioEdits.addNode(scenario, 0, 0);
        ScenarioEdits.addNode(scenario, 1, 1);
        ScenarioEdits.addNode(scenario).setX(5);
        ScenarioEdits.addNode(scenario, Double.MAX_VALUE, -Double.MAX_VALUE);
        assertAllCanBeClicked(fitted());
        assertEquals(2, placement.unstored().size());
    }

    @Test
    void bowsParallelArcsApartWithTrafficOnTheRight() {
        Node west = ScenarioEdits.addNode(scenario, 0, 0);
        Node east = ScenarioEdits.addNode(scenario, 1, 0);
        ScenarioEdits.connect(scenario, east, west);
        IntStream.range(0, 3).forEach(k -> ScenarioEdits.connect(scenario, west, east));
        Viewport view = fitted();
        double[] rows = view.scene().links().stream()
                .mapToDouble(link -> {
                    Trace.Heading middle = view.trace(link).at(view.trace(link).length() / 2);
                    assertSame(link, view.linkAt(middle.x(), middle.y()).orElseThrow());
                    return middle.y();
                })
                .toArray();
        assertArrayEquals(new double[] {214, 238, 262, 286}, rows, 0.01);
    }

    @Test
    void zoomsAboutThePointer() {
        var camera = new Camera(-87.6, 41.8, 5000, 800, 500);
        assertEquals(
                0, camera.place(100, 70).distance(camera.zoomed(9000, 100, 70).place(100, 70)), 1e-12);
    }

    @Test
    void keepsOnlyTheDigitsThatAPixelShows() {
        var place = new Point2D.Double(-87.61234567, 1900123.456);
        Node node = ScenarioEdits.addNode(scenario);
        placement.store(Map.of(node, place), 0.01);
        assertEquals(1900100, node.getY());
        placement.store(Map.of(node, place), 5000);
        assertEquals(-87.6123, node.getX());
    }

    @Test
    void findsTheExactMatchFirst() {
        List<Node> nodes = Stream.of("East Leeds", "Leeds Dock", "Leeds", "York")
                .map(name -> {
                    Node node = ScenarioEdits.addNode(scenario);
                    node.setName(name);
                    return node;
                })
                .toList();
        Scene scene = fitted().scene();
        assertEquals(List.of(nodes.get(2), nodes.get(1), nodes.get(0)), SceneSearch.find(scene, " leeds"));
        assertEquals(List.of(nodes.get(3)), SceneSearch.find(scene, "N4"));
        assertEquals(List.of(), SceneSearch.find(scene, ""));
    }
}
