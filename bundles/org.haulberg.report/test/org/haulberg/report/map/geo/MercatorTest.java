package org.haulberg.report.map.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MercatorTest {
    /** At 45° the projection gives y = ln(1 + √2) radii, and a parallel at 60° is half as long as the equator. */
    @Test
    void agreesWithTheClosedFormAndTurnsBack() {
        var projection = new Mercator(-180);
        double radius = Mercator.WORLD / (2 * Math.PI);
        Point2D point = projection.point(45, -90);
        assertEquals(-Math.PI / 2, point.getX() / radius, 1e-12);
        assertEquals(Math.log(1 + Math.sqrt(2)), point.getY() / radius, 1e-12);
        assertEquals(45, Mercator.latitude(point.getY()), 1e-12);
        assertEquals(-90, Mercator.longitude(point.getX()), 1e-12);
        assertEquals(0.5, Mercator.kilometres(projection.point(-60, 0).getY()), 1e-12);
        assertTrue(Double.isFinite(projection.point(90, 0).getY()));
    }

    @Test
    void keepsPlacesAroundThePacificTogether() {
        Mercator pacific = Mercator.around(DoubleStream.of(121.5, -118.2));
        double apart =
                pacific.point(34, -118.2).getX() - pacific.point(31, 121.5).getX();
        assertEquals(120.3, 360 * apart / Mercator.WORLD, 1e-9);
        assertEquals(-118.2, Mercator.longitude(pacific.point(34, -118.2).getX()), 1e-9);
        assertEquals(new Mercator(-180), Mercator.around(DoubleStream.of(-74, 0, 121.5)));
    }
}
