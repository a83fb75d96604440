package org.haulberg.report.map.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.geo.Mercator;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paints maps, and looks at their pixels. What is land and what is water is taken from an atlas. */
class PictureTest {
    private static final int SIZE = 400;

    private static Scene sceneAt(double latitude, double longitude) {
        Scenario scenario = ScenarioEdits.newScenario(null);
        Node node = ScenarioEdits.addNode(scenario);
        node.setLatitude(latitude);
        node.setLongitude(longitude);
        return new Placement(scenario).completeScene();
    }

    /** The colour a few pixels beside a node, at a pixel for each kilometre on the equator. */
    private static Color beside(Scene scene, Layers layers) {
        var image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
        Picture.plain(
                        scene,
                        new Camera(0, 0, 1, SIZE, SIZE).fitting(scene),
                        Inks.LIGHT,
                        Flows.NONE,
                        layers.with(Layer.NAMES, false))
                .paint(image.createGraphics());
        return new Color(image.getRGB(SIZE / 2, SIZE / 2 - 12));
    }

    @ParameterizedTest
    @CsvSource({
        "Kassel, 51.3, 9.5, true",
        "North Sea, 56, 3, false",
        "Lake Michigan, 43, -87, false",
        "Caspian Sea, 42, 50.5, false",
        "Lesotho, -29.5, 28.2, true",
        "Chukotka, 67, -177.5, true",
        "Yakutia, 65, 125, true",
        "Pacific on Fiji's latitude, -16.5, -140, false",
        "Antarctica, -80, 40, true"
    })
    void putsLandAndWaterWhereTheyAre(String place, double latitude, double longitude, boolean land) {
        assertEquals(
                land ? Inks.LIGHT.land() : Inks.LIGHT.sea(), beside(sceneAt(latitude, longitude), Layers.USUAL), place);
    }

    @Test
    void leavesTheBaseMapOutOnRequest() {
        assertEquals(Color.WHITE, beside(sceneAt(56, 3), Layers.USUAL.with(Layer.BASE_MAP, false)));
    }

    /** A degree of longitude at 60° is half of the equator's 111.195 km. */
    @Test
    void makesTheScaleBarTrueAtTheWindowsLatitude() {
        Point2D centre = new Mercator(-180).point(60, 10);
        double pixelsPerDegree = 100;
        var camera = new Camera(centre.getX(), centre.getY(), pixelsPerDegree * 360 / Mercator.WORLD, SIZE, SIZE);
        assertEquals("50 km", ScaleBar.of(camera).text());
        assertEquals(50 / 55.5975 * pixelsPerDegree, ScaleBar.of(camera).pixels(), 0.01);
        assertEquals(
                "500 km at 60° N",
                ScaleBar.of(camera.zoomed(camera.scale() / 10, SIZE / 2.0, SIZE / 2.0))
                        .text());
    }
}
