package org.haulberg.report.internal.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.haulberg.report.internal.map.Sketch.Place;

/** Fits coordinates of any scale into an area, with north up and shapes kept. */
record Projection(double scale, double middleX, double middleY, Rectangle2D area) {
    private static final int SIDE_MARGIN = 60;
    private static final int TOP_MARGIN = 26;

    static Projection fit(List<Place> places, Rectangle2D area) {
        DoubleSummaryStatistics x =
                places.stream().mapToDouble(place -> place.x).summaryStatistics();
        DoubleSummaryStatistics y =
                places.stream().mapToDouble(place -> place.y).summaryStatistics();
        double scale = Math.min(
                Math.max(1, area.getWidth() - 2 * SIDE_MARGIN) / (x.getMax() - x.getMin()),
                Math.max(1, area.getHeight() - 2 * TOP_MARGIN) / (y.getMax() - y.getMin()));
        return new Projection(
                Double.isFinite(scale) ? scale : 0,
                x.getMin() / 2 + x.getMax() / 2,
                y.getMin() / 2 + y.getMax() / 2,
                area);
    }

    /** The place on the page, in whole units, which keeps SVG short. */
    Point2D of(Place place) {
        return new Point2D.Double(
                Math.rint(area.getCenterX() + scale * (place.x - middleX)),
                Math.rint(area.getCenterY() - scale * (place.y - middleY)));
    }
}
