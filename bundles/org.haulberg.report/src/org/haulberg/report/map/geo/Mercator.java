package org.haulberg.report.map.geo;

import java.awt.geom.Point2D;
import java.util.stream.DoubleStream;

/**
 * The spherical Mercator projection, which web maps have made familiar. It keeps shapes and has north up everywhere, and a
 * node's place does not depend on the other nodes. The plane's unit is a kilometre on the equator.
 *
 * @param west the longitude at which the map is cut; longitudes to the west of it are drawn one world further east
 */
public record Mercator(double west) {
    /** The earth's mean radius in kilometres. */
    private static final double RADIUS = 6371.0088;

    /** The width of the whole world. */
    public static final double WORLD = 2 * Math.PI * RADIUS;

    /** The poles are infinitely far away, so places beyond this latitude are drawn on it. */
    private static final double LAST_LATITUDE = 85;

    /** A cut elsewhere than at 180° must make the network so many degrees narrower. */
    private static final double WORTH_ANOTHER_CUT = 30;

    /** The map that is cut where it parts these longitudes least: at 180°, unless they lie around the Pacific. */
    public static Mercator around(DoubleStream longitudes) {
        double[] sorted = longitudes.sorted().toArray();
        double west = -180;
        double widest = sorted.length == 0 ? 0 : sorted[0] + 360 - sorted[sorted.length - 1] + WORTH_ANOTHER_CUT;
        for (int k = 1; k < sorted.length; k++) {
            if (sorted[k] - sorted[k - 1] > widest) {
                widest = sorted[k] - sorted[k - 1];
                west = sorted[k] - widest / 2;
            }
        }
        return new Mercator(west);
    }

    /** The point of a place. */
    public Point2D point(double latitude, double longitude) {
        return new Point2D.Double(x(longitude < west ? longitude + 360 : longitude), y(latitude));
    }

    /** The longitude of a point, from −180 to 180. */
    public static double longitude(double x) {
        return Math.IEEEremainder(Math.toDegrees(x / RADIUS), 360);
    }

    /** The latitude of a point. */
    public static double latitude(double y) {
        return Math.toDegrees(Math.atan(Math.sinh(y / RADIUS)));
    }

    /** The kilometres on the ground for each unit of the plane, which are fewer away from the equator. */
    public static double kilometres(double y) {
        return 1 / Math.cosh(y / RADIUS);
    }

    static double x(double longitude) {
        return RADIUS * Math.toRadians(longitude);
    }

    static double y(double latitude) {
        double angle = Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude)));
        return RADIUS * Math.log(Math.tan(Math.PI / 4 + angle / 2));
    }
}
