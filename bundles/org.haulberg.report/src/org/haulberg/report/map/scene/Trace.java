package org.haulberg.report.map.scene;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The line that an arc follows in the window, as a chain of short straight pieces. */
public record Trace(double[] x, double[] y) {
    private static final int PIECES = 24;

    /** The cosine of the sharpest turn that is drawn as a bend. */
    private static final double SHARPEST_TURN = -0.3;

    /** A point on a trace, with the unit vector of the direction there. */
    public record Heading(double x, double y, double dx, double dy) {
        /** The point so far ahead and so far to the right. */
        public Point2D step(double ahead, double right) {
            return new Point2D.Double(x + ahead * dx - right * dy, y + ahead * dy + right * dx);
        }
    }

    /** A parabola whose middle lies so many pixels to the right of the straight line. */
    static Trace bowed(double x0, double y0, double x1, double y1, double bow) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        if (Math.abs(bow) < 0.5 || length == 0) {
            return new Trace(new double[] {x0, x1}, new double[] {y0, y1});
        }
        int pieces = 2 * (int) Math.min(PIECES / 2.0, 1 + Math.sqrt(Math.abs(bow)));
        var trace = new Trace(new double[pieces + 1], new double[pieces + 1]);
        for (int k = 0; k <= pieces; k++) {
            double t = (double) k / pieces;
            double aside = 4 * t * (1 - t) * bow / length;
            trace.x[k] = x0 + t * (x1 - x0) - aside * (y1 - y0);
            trace.y[k] = y0 + t * (y1 - y0) + aside * (x1 - x0);
        }
        return trace;
    }

    /** A circle above the point, which it starts and ends at. */
    static Trace loop(double x, double y, double radius) {
        double[] angles = IntStream.rangeClosed(0, 2 * PIECES)
                .mapToDouble(k -> k * Math.PI / PIECES)
                .toArray();
        return new Trace(
                Arrays.stream(angles).map(angle -> x + radius * Math.sin(angle)).toArray(),
                Arrays.stream(angles)
                        .map(angle -> y - radius + radius * Math.cos(angle))
                        .toArray());
    }

    /** Whether this is one straight piece. */
    public boolean straight() {
        return x.length == 2;
    }

    /** This line with a stub of another that ends at its start, so that parallel lines turn the corner. A sharp corner gets none. */
    public Trace after(Trace former) {
        Heading in = former.at(former.length());
        Heading out = at(0);
        if (in.dx * out.dx + in.dy * out.dy < SHARPEST_TURN) {
            return this;
        }
        return new Trace(
                DoubleStream.concat(DoubleStream.of(x[0] - in.dx), Arrays.stream(x))
                        .toArray(),
                DoubleStream.concat(DoubleStream.of(y[0] - in.dy), Arrays.stream(y))
                        .toArray());
    }

    /** The length in pixels. */
    public double length() {
        double length = 0;
        for (int k = 1; k < x.length; k++) {
            length += piece(k);
        }
        return length;
    }

    /** The point so many pixels from the start. */
    public Heading at(double distance) {
        int k = 1;
        double left = distance;
        while (k < x.length - 1 && left > piece(k)) {
            left -= piece(k++);
        }
        Heading start = heading(k - 1, k - 1, k);
        return new Heading(start.x + left * start.dx, start.y + left * start.dy, start.dx, start.dy);
    }

    /** The same line, travelled the other way. */
    public Trace reversed() {
        int last = x.length - 1;
        return new Trace(
                IntStream.rangeClosed(0, last).mapToDouble(k -> x[last - k]).toArray(),
                IntStream.rangeClosed(0, last).mapToDouble(k -> y[last - k]).toArray());
    }

    /** The parallel line so many pixels to the right. A straight one is a plain line, which Java 2D draws much faster. */
    public Shape path(double right) {
        if (x.length == 2) {
            return new Line2D.Double(
                    heading(0, 0, 1).step(0, right), heading(1, 0, 1).step(0, right));
        }
        var path = new Path2D.Double(Path2D.WIND_NON_ZERO, x.length);
        for (int k = 1; k < x.length; k++) {
            Point2D start = heading(k - 1, k - 1, k).step(0, right);
            Point2D end = heading(k, k - 1, k).step(0, right);
            if (k == 1) {
                path.moveTo(start.getX(), start.getY());
            } else if (start.distance(path.getCurrentPoint()) > 0.8) {
                path.lineTo(start.getX(), start.getY());
            }
            path.lineTo(end.getX(), end.getY());
        }
        return path;
    }

    /** The distance from a pixel to the line. */
    public double distance(double pixelX, double pixelY) {
        return IntStream.range(1, x.length)
                .mapToDouble(k -> Line2D.ptSegDist(x[k - 1], y[k - 1], x[k], y[k], pixelX, pixelY))
                .min()
                .orElseThrow();
    }

    private Heading heading(int at, int behind, int ahead) {
        double dx = x[ahead] - x[behind];
        double dy = y[ahead] - y[behind];
        double length = Math.sqrt(dx * dx + dy * dy);
        return length == 0 ? new Heading(x[at], y[at], 1, 0) : new Heading(x[at], y[at], dx / length, dy / length);
    }

    private double piece(int end) {
        return Point2D.distance(x[end - 1], y[end - 1], x[end], y[end]);
    }
}
