package org.haulberg.report.map.paint;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.haulberg.report.map.geo.Outlines;
import org.haulberg.report.map.scene.Camera;

/**
 * Cuts rings and lines to a window, by the method of Sutherland and Hodgman. A clip on the graphics would not do: SVG would
 * still hold the whole continent.
 */
final class Cropping {
    /** Points closer than this many pixels add nothing to an outline. */
    private static final double FINEST = 1.4;

    private final Camera camera;

    Cropping(Camera camera) {
        this.camera = camera;
    }

    /** The part of an outline that is in the window when it is moved east by a shift. Outside, it follows the window's edge. */
    List<Point2D> crop(Outlines.Outline outline, double shift, boolean ring) {
        List<Point2D> points = new ArrayList<>();
        int last = outline.x().length - 1;
        for (int k = 0; k <= last; k++) {
            var point = new Point2D.Double(camera.x(outline.x()[k] + shift), camera.y(outline.y()[k]));
            if (k == 0 || k == last || point.distanceSq(points.get(points.size() - 1)) >= FINEST * FINEST) {
                points.add(point);
            }
        }
        points = keep(points, ring, Point2D::getX);
        points = keep(points, ring, Point2D::getY);
        points = keep(points, ring, point -> camera.width() - point.getX());
        return keep(points, ring, point -> camera.height() - point.getY());
    }

    /** Adds cropped points to a path as a closed area. */
    static void addArea(List<Point2D> points, Path2D path) {
        if (points.size() > 2) {
            path.moveTo(points.get(0).getX(), points.get(0).getY());
            points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
            path.closePath();
        }
    }

    /** Adds cropped points to a path as a line, without the stretches along the window's edge. */
    void addLine(List<Point2D> points, Path2D path) {
        boolean drawing = false;
        for (int k = 1; k < points.size(); k++) {
            Point2D from = points.get(k - 1);
            Point2D to = points.get(k);
            boolean shown = !alongEdge(from.getX(), to.getX(), camera.width())
                    && !alongEdge(from.getY(), to.getY(), camera.height());
            if (shown && !drawing) {
                path.moveTo(from.getX(), from.getY());
            }
            if (shown) {
                path.lineTo(to.getX(), to.getY());
            }
            drawing = shown;
        }
    }

    private static boolean alongEdge(double from, double to, double size) {
        return Math.max(from, to) < 0.01 || Math.min(from, to) > size - 0.01;
    }

    /** The part on which the depth is not negative. */
    private static List<Point2D> keep(List<Point2D> points, boolean ring, ToDoubleFunction<Point2D> depth) {
        List<Point2D> kept = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Point2D from = points.get(k > 0 ? k - 1 : ring ? points.size() - 1 : 0);
            Point2D to = points.get(k);
            double before = depth.applyAsDouble(from);
            double after = depth.applyAsDouble(to);
            if (before < 0 != after < 0) {
                double share = before / (before - after);
                kept.add(new Point2D.Double(
                        from.getX() + share * (to.getX() - from.getX()),
                        from.getY() + share * (to.getY() - from.getY())));
            }
            if (after >= 0) {
                kept.add(to);
            }
        }
        return kept;
    }
}
