package org.haulberg.report.map.paint;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.report.map.geo.Mercator;
import org.haulberg.report.map.scene.Camera;

/**
 * A round distance, and its length in pixels at the window's middle latitude. Where the scale at the top or the bottom of
 * the window is more than a tenth off, the text names that latitude.
 */
public record ScaleBar(double pixels, String text) {

    private static final double LONGEST = 130;
    private static final double MARGIN = 12;
    private static final double TOLERANCE = 0.1;

    /** The bar of a camera that looks at a {@link Mercator} map. */
    public static ScaleBar of(Camera camera) {
        double middle = Mercator.kilometres(camera.centreY());
        double perPixel = Math.max(middle, 1e-6) / camera.scale();
        double distance = Legend.roundDown(LONGEST * perPixel);
        boolean varies = IntStream.of(0, camera.height())
                .anyMatch(row ->
                        Math.abs(Mercator.kilometres(camera.place(0, row).getY()) / middle - 1) > TOLERANCE);
        long latitude = Math.round(Mercator.latitude(camera.centreY()));
        String where = latitude == 0 ? " at the equator" : " at " + Math.abs(latitude) + (latitude > 0 ? "° N" : "° S");
        return new ScaleBar(
                distance / perPixel,
                (distance < 1 ? Numbers.amount(1000 * distance) + " m" : Numbers.amount(distance) + " km")
                        + (varies ? where : ""));
    }

    /** Paints the bar in the window's lower left corner, and returns the room that it takes. */
    Rectangle2D paint(Pen pen, Inks inks, Camera camera) {
        double y = camera.height() - MARGIN;
        pen.draw(
                Pen.through(
                        new Point2D.Double(MARGIN, y - 5),
                        new Point2D.Double(MARGIN, y),
                        new Point2D.Double(MARGIN + pixels, y),
                        new Point2D.Double(MARGIN + pixels, y - 5)),
                inks.strong(),
                1.2);
        pen.write(text, Pen.SMALL, inks.strong(), MARGIN + 4, y - 11);
        return new Rectangle2D.Double(MARGIN, y - 18, Math.max(pixels, pen.width(text, Pen.SMALL) + 4), 20);
    }
}
