package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.haulberg.report.map.geo.Mercator;
import org.haulberg.report.map.geo.Outlines;
import org.haulberg.report.map.scene.Camera;

/** Draws land, water and borders. From close by the outlines would put a harbour into the sea, so there they fade into land. */
final class BaseMapPainter {
    /** Pixels for each kilometre, between which the outlines fade. */
    private static final double SHARP = 5;

    private static final double GONE = 12;
    private static final double STATES_FROM = 0.07;
    private static final double SMALLEST_ISLAND = 2.5;
    private static final int MOST_WORLDS = 3;

    /** A country's name, with its middle and its width in pixels. */
    record Country(String name, double x, double y, double width) {}

    private final Camera camera;
    private final Inks inks;
    private final Pen pen;
    private final Cropping cropping;
    private final double strength;

    BaseMapPainter(Camera camera, Inks inks, Pen pen) {
        this.camera = camera;
        this.inks = inks;
        this.pen = pen;
        cropping = new Cropping(camera);
        double perKilometre = camera.scale() / Mercator.kilometres(camera.centreY());
        strength = Math.max(0, Math.min(1, (GONE - perKilometre) / (GONE - SHARP)));
    }

    void paint() {
        Color sea = inks.faded(inks.sea(), strength);
        pen.fill(new Rectangle2D.Double(0, 0, camera.width(), camera.height()), sea);
        if (strength > 0) {
            paintAreas(Outlines.Kind.LAND, inks.paper());
            if (camera.scale() >= STATES_FROM) {
                paintLines(Outlines.Kind.STATE_BORDER, 0.6 * strength, 0.7);
            }
            paintLines(Outlines.Kind.BORDER, strength, camera.scale() >= STATES_FROM ? 1.1 : 0.7);
            paintAreas(Outlines.Kind.WATER, sea);
        }
    }

    /** The countries whose middle is in the window, the widest first. */
    List<Country> countries() {
        List<Country> countries = new ArrayList<>();
        if (strength > 0) {
            visit(
                    Outlines.Kind.NAME,
                    (line, shift) -> countries.add(new Country(
                            line.name(),
                            camera.x(line.bounds().getCenterX() + shift),
                            camera.y(line.bounds().getCenterY()),
                            line.bounds().getWidth() * camera.scale())));
        }
        countries.sort(Comparator.comparingDouble(country -> -country.width));
        return countries;
    }

    private void paintAreas(Outlines.Kind kind, Color colour) {
        var path = new Path2D.Double();
        visit(kind, (ring, shift) -> {
            if ((ring.bounds().getWidth() + ring.bounds().getHeight()) * camera.scale() >= 2 * SMALLEST_ISLAND) {
                Cropping.addArea(cropping.crop(ring, shift, true), path);
            }
        });
        pen.fill(path, colour);
    }

    private void paintLines(Outlines.Kind kind, double share, double width) {
        var path = new Path2D.Double();
        visit(kind, (line, shift) -> cropping.addLine(cropping.crop(line, shift, false), path));
        pen.draw(path, inks.faded(inks.border(), share), width);
    }

    /** Gives each outline near the window with its shift to the east, since the world repeats. */
    private void visit(Outlines.Kind kind, ObjDoubleConsumer<Outlines.Outline> visitor) {
        Point2D topLeft = camera.place(0, 0);
        Point2D bottomRight = camera.place(camera.width(), camera.height());
        Outlines.of(kind).forEach(outline -> {
            Rectangle2D box = outline.bounds();
            if (box.getMaxY() >= bottomRight.getY() && box.getMinY() <= topLeft.getY()) {
                double first = Math.max(-MOST_WORLDS, Math.ceil((topLeft.getX() - box.getMaxX()) / Mercator.WORLD));
                double last = Math.min(MOST_WORLDS, Math.floor((bottomRight.getX() - box.getMinX()) / Mercator.WORLD));
                for (double world = first; world <= last; world++) {
                    visitor.accept(outline, world * Mercator.WORLD);
                }
            }
        });
    }
}
