package org.haulberg.report.map.layout;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fits a free drawing to its anchors, the nodes in it whose places are given. The drawing is turned, scaled and perhaps
 * mirrored to match them by least squares; what mismatch remains is spread smoothly over the other nodes.
 */
final class Anchoring {
    private static final int ROUNDS = 100;

    private Anchoring() {}

    /**
     * Gives a position to every node of a connected graph.
     *
     * @param given the anchors' places; at least one
     * @param unit the length of an edge, where the anchors do not settle it
     */
    static Points fit(Graph graph, Points free, Points given, double unit) {
        int[] anchors = IntStream.range(0, given.size()).filter(given::placed).toArray();
        AffineTransform transform = similarity(free.select(anchors), given.select(anchors), unit);
        Points fitted = Points.unplaced(free.size());
        for (int node = 0; node < free.size(); node++) {
            Point2D point = transform.transform(new Point2D.Double(free.x()[node], free.y()[node]), null);
            fitted.set(node, point.getX(), point.getY());
        }
        spreadMismatch(graph, fitted.x(), given.x());
        spreadMismatch(graph, fitted.y(), given.y());
        return fitted;
    }

    private static AffineTransform similarity(Points from, Points to, double unit) {
        Point2D source = centre(from);
        Point2D target = centre(to);
        double xx = 0;
        double xy = 0;
        double yx = 0;
        double yy = 0;
        double spread = 0;
        for (int k = 0; k < from.size(); k++) {
            double x = from.x()[k] - source.getX();
            double y = from.y()[k] - source.getY();
            xx += x * (to.x()[k] - target.getX());
            xy += x * (to.y()[k] - target.getY());
            yx += y * (to.x()[k] - target.getX());
            yy += y * (to.y()[k] - target.getY());
            spread += x * x + y * y;
        }
        double mirror = Math.hypot(xx - yy, xy + yx) > Math.hypot(xx + yy, xy - yx) ? -1 : 1;
        double cosine = xx + mirror * yy;
        double sine = xy - mirror * yx;
        double match = Math.hypot(cosine, sine);
        double scale = match > 0 ? match / spread : unit;
        var transform = AffineTransform.getTranslateInstance(target.getX(), target.getY());
        transform.rotate(cosine, sine);
        transform.scale(scale, mirror * scale);
        transform.translate(-source.getX(), -source.getY());
        return transform;
    }

    private static Point2D centre(Points points) {
        return new Point2D.Double(
                Arrays.stream(points.x()).average().orElseThrow(),
                Arrays.stream(points.y()).average().orElseThrow());
    }

    private static void spreadMismatch(Graph graph, double[] fitted, double[] given) {
        double[] shift = new double[fitted.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int node = 0; node < shift.length; node++) {
                shift[node] =
                        Double.isNaN(given[node]) ? mean(shift, graph.neighbours(node)) : given[node] - fitted[node];
            }
        }
        Arrays.setAll(fitted, node -> fitted[node] + shift[node]);
    }

    private static double mean(double[] values, int[] nodes) {
        double sum = 0;
        for (int node : nodes) {
            sum += values[node];
        }
        return sum / nodes.length;
    }
}
