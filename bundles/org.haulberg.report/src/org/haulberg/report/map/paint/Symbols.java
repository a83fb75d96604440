package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import org.haulberg.model.Severity;
import org.haulberg.report.map.scene.Site;

/** Draws nodes and what marks them. Each kind has its own shape, so that none depends on colour. */
final class Symbols {
    /** Below this radius a market is a mere dot. */
    static final double SPECK = 3.2;

    /** Below this radius a symbol has no room for its picture. */
    private static final double DETAILED = 6;

    private static final double[] FACTORY = {-7, 6, -7, -7, -4, -7, -4, -1, 1, -4, 1, -1, 7, -4, 7, 6};
    private static final double[] BASKET = {-7, -2, 7, -2, 5, 7, -5, 7};
    private static final double[] TRIANGLE = {0, -11, 11, 8, -11, 8};

    /** What stands at a node, the least prominent first. */
    enum Kind {
        JUNCTION,
        MARKET,
        PLANT,
        PLANT_AND_MARKET
    }

    private final Pen pen;
    private final Inks inks;
    private final Color speck;

    Symbols(Pen pen, Inks inks) {
        this(pen, inks, 1);
    }

    /** Markets that are mere dots, and have no colour of their own, keep only a share of their ink. */
    Symbols(Pen pen, Inks inks, double strength) {
        speck = inks.faded(inks.muted(), strength);
        this.pen = pen;
        this.inks = inks;
    }

    static Kind kind(Site site) {
        if (site.plant() != null) {
            return site.market() == null ? Kind.PLANT : Kind.PLANT_AND_MARKET;
        }
        return site.market() == null ? Kind.JUNCTION : Kind.MARKET;
    }

    /** Paints a node. The fill is its market's colour, or null; a closed plant is struck through. */
    void paint(Kind kind, double x, double y, double radius, Color fill, boolean closed) {
        Color plant = closed ? inks.line() : inks.strong();
        if (kind == Kind.PLANT_AND_MARKET && radius > 1.3 * DETAILED) {
            ring(x, y, radius, fill);
            plant(x, y, 0.7 * radius, plant);
        } else if (kind == Kind.PLANT || kind == Kind.PLANT_AND_MARKET) {
            pen.fill(square(x, y, 0.9 * radius + 1.5), inks.paper());
            plant(x, y, radius, plant);
        } else if (kind == Kind.MARKET) {
            market(x, y, radius, fill);
        } else if (radius >= 0.8) {
            pen.dot(x, y, radius, inks.muted());
        }
        if (closed) {
            pen.drawRound(new Line2D.Double(x - radius, y + radius, x + radius, y - radius), inks.error(), 2.5);
        }
    }

    /** A junction among flows, which covers the ragged ends of the bands that meet there. */
    void waypoint(double x, double y, double radius) {
        pen.dot(x, y, radius + 0.5, inks.line());
        pen.dot(x, y, radius - 0.5, inks.paper());
    }

    /** The mark of a node whose place on a map is only the layout's guess. */
    void doubt(double x, double y, double radius) {
        pen.drawDashed(Pen.circle(x, y, 1.15 * radius + 3), inks.warning());
    }

    /** The mark of a selected node, drawn beneath it. */
    void halo(double x, double y, double radius) {
        Shape halo = Pen.circle(x, y, 1.15 * radius + Math.min(4, 1.5 + radius));
        pen.fill(halo, inks.faded(inks.accent(), 0.3));
        pen.draw(halo, inks.accent(), radius < 3 ? 1 : 2);
    }

    /** A round badge for an error, a triangle for a warning. */
    void badge(Severity severity, double x, double y, double radius) {
        boolean error = severity == Severity.ERROR;
        Shape badge = error ? Pen.circle(x, y, radius) : outline(TRIANGLE, x, y, radius / 9);
        pen.drawRound(badge, inks.paper(), radius / 3);
        pen.fill(badge, error ? inks.error() : inks.warning());
        if (radius >= DETAILED) {
            pen.drawRound(new Line2D.Double(x, y - 0.5 * radius, x, y + 0.05 * radius), inks.paper(), radius / 4);
            pen.fill(Pen.circle(x, y + 0.52 * radius, radius / 6.5), inks.paper());
        }
    }

    private void plant(double x, double y, double radius, Color colour) {
        pen.fill(square(x, y, 0.9 * radius), colour);
        pen.fill(outline(FACTORY, x, y, radius / 12), inks.paper());
    }

    private void market(double x, double y, double radius, Color fill) {
        if (radius < SPECK) {
            pen.dot(x, y, Math.min(radius, 0.8 + radius / 2.5) + (fill == null ? 0 : 0.3), fill == null ? speck : fill);
            return;
        }
        ring(x, y, radius, fill);
        if (radius >= DETAILED + (fill == null ? 0 : 2)) {
            Color ink = fill == null ? inks.strong() : fill.getGreen() > 110 ? Inks.LIGHT.strong() : Color.WHITE;
            double unit = radius / 14;
            pen.fill(outline(BASKET, x, y, unit), ink);
            pen.draw(
                    new Arc2D.Double(x - 3.8 * unit, y - 7 * unit, 7.6 * unit, 10 * unit, 0, 180, Arc2D.OPEN),
                    ink,
                    1.5 * unit);
        }
    }

    private void ring(double x, double y, double radius, Color fill) {
        double edge = Math.max(0.9, Math.min(1.8, radius / 6)) / 2;
        pen.dot(x, y, radius + edge, inks.strong());
        pen.dot(x, y, radius - edge, fill == null ? inks.paper() : fill);
    }

    private static Shape square(double x, double y, double half) {
        return new RoundRectangle2D.Double(x - half, y - half, 2 * half, 2 * half, 0.55 * half, 0.55 * half);
    }

    private static Shape outline(double[] corners, double x, double y, double unit) {
        var path = new Path2D.Double();
        path.moveTo(x + unit * corners[0], y + unit * corners[1]);
        for (int k = 2; k < corners.length; k += 2) {
            path.lineTo(x + unit * corners[k], y + unit * corners[k + 1]);
        }
        path.closePath();
        return path;
    }
}
