package org.haulberg.report.map.layout;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** A position for each node of a graph; NaN stands for none yet. The arrays are shared, not copied. */
public record Points(double[] x, double[] y) {
    /** Points for so many nodes, none of them placed. */
    public static Points unplaced(int size) {
        var points = new Points(new double[size], new double[size]);
        Arrays.fill(points.x, Double.NaN);
        Arrays.fill(points.y, Double.NaN);
        return points;
    }

    /** The number of nodes. */
    public int size() {
        return x.length;
    }

    /** Whether the node has a position. */
    public boolean placed(int node) {
        return !Double.isNaN(x[node]);
    }

    /** Gives the node a position. */
    public void set(int node, double newX, double newY) {
        x[node] = newX;
        y[node] = newY;
    }

    /** The distance between two placed nodes. */
    public double distance(int a, int b) {
        return Math.hypot(x[a] - x[b], y[a] - y[b]);
    }

    /** The smallest box around the placed nodes; an empty box at the origin if there are none. */
    public Rectangle2D bounds() {
        Rectangle2D box = null;
        for (int node = 0; node < size(); node++) {
            if (placed(node) && box == null) {
                box = new Rectangle2D.Double(x[node], y[node], 0, 0);
            } else if (placed(node)) {
                box.add(x[node], y[node]);
            }
        }
        return box == null ? new Rectangle2D.Double() : box;
    }

    /** The drawing turned so that its longest axis is horizontal, as a window's is. */
    Points levelled() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double difference = 0;
        double product = 0;
        for (int node = 0; node < size(); node++) {
            difference += Math.pow(x[node] - meanX, 2) - Math.pow(y[node] - meanY, 2);
            product += (x[node] - meanX) * (y[node] - meanY);
        }
        double angle = Math.atan2(2 * product, difference) / 2;
        Points turned = unplaced(size());
        for (int node = 0; node < size(); node++) {
            turned.set(
                    node,
                    x[node] * Math.cos(angle) + y[node] * Math.sin(angle),
                    y[node] * Math.cos(angle) - x[node] * Math.sin(angle));
        }
        return turned;
    }

    Points select(int[] nodes) {
        return new Points(
                Arrays.stream(nodes).mapToDouble(node -> x[node]).toArray(),
                Arrays.stream(nodes).mapToDouble(node -> y[node]).toArray());
    }
}
