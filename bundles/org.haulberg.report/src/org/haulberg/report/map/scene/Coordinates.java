package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.haulberg.model.network.Node;
import org.haulberg.report.map.geo.Mercator;

/** Which of a node's columns say where it is drawn, and how they turn into a point of the plane and back. */
sealed interface Coordinates {
    /** Latitude and longitude, unless more nodes have only {@code x} and {@code y} than have those. */
    static Coordinates of(List<Node> nodes) {
        var planar = new Planar();
        long onEarth = nodes.stream().filter(Geographic::valid).count();
        return onEarth > 0
                        && onEarth
                                >= nodes.stream()
                                        .filter(node -> !Geographic.valid(node) && planar.has(node))
                                        .count()
                ? new Geographic(
                        Mercator.around(nodes.stream().filter(Geographic::valid).mapToDouble(Node::getLongitude)))
                : planar;
    }

    /** Whether the node has usable coordinates of this kind. */
    boolean has(Node node);

    Point2D point(Node node);

    /** Puts a node at a point, with the digits that a pixel tells apart at a scale. A coordinate that stays keeps its digits. */
    void place(Node node, Point2D point, double scale);

    /** {@code x} and {@code y}, in any unit. */
    record Planar() implements Coordinates {
        /** Beyond this, distances between coordinates overflow. */
        private static final double LARGEST = 1e150;

        @Override
        public boolean has(Node node) {
            return node.isSetX() && node.isSetY() && Math.abs(node.getX()) < LARGEST && Math.abs(node.getY()) < LARGEST;
        }

        @Override
        public Point2D point(Node node) {
            // Adding zero makes −0 equal to 0.
            return new Point2D.Double(node.getX() + 0.0, node.getY() + 0.0);
        }

        @Override
        public void place(Node node, Point2D point, double scale) {
            if (!node.isSetX() || node.getX() != point.getX()) {
                node.setX(round(point.getX(), scale));
            }
            if (!node.isSetY() || node.getY() != point.getY()) {
                node.setY(round(point.getY(), scale));
            }
        }
    }

    /** Latitude and longitude, projected. */
    record Geographic(Mercator projection) implements Coordinates {
        private static boolean valid(Node node) {
            return node.isSetLatitude()
                    && node.isSetLongitude()
                    && Math.abs(node.getLatitude()) <= 90
                    && Math.abs(node.getLongitude()) <= 180;
        }

        @Override
        public boolean has(Node node) {
            return valid(node);
        }

        @Override
        public Point2D point(Node node) {
            return projection.point(node.getLatitude() + 0.0, node.getLongitude() + 0.0);
        }

        @Override
        public void place(Node node, Point2D point, double scale) {
            Point2D former = has(node) ? point(node) : null;
            double perDegree = scale * Mercator.WORLD / 360;
            if (former == null || former.getX() != point.getX()) {
                node.setLongitude(round(Mercator.longitude(point.getX()), Math.max(2, perDegree)));
            }
            if (former == null || former.getY() != point.getY()) {
                node.setLatitude(round(
                        Mercator.latitude(point.getY()), Math.max(2, perDegree / Mercator.kilometres(point.getY()))));
            }
        }
    }

    private static double round(double value, double pixelsPerUnit) {
        int decimals = (int) Math.min(400, Math.ceil(Math.log10(pixelsPerUnit) - 0.3));
        double power = Math.pow(10, decimals);
        if (decimals >= 0 && decimals <= 15 && Math.abs(value) * power < 1e15) {
            // Both numbers are exact, so their quotient is the double nearest to the decimal. It is much quicker than
            // what follows.
            return Math.rint(value * power) / power + 0.0;
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
