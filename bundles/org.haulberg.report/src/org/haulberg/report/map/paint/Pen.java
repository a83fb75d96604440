package org.haulberg.report.map.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.haulberg.report.map.scene.Trace;

/** The few strokes that the diagram is made of, on Java 2D graphics for the screen, PNG or SVG. */
final class Pen {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font BOLD = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    static final Font ITALIC = new Font(Font.SANS_SERIF, Font.ITALIC, 11);
    private static final int LONGEST_TEXT = 32;

    private final Graphics2D graphics;

    Pen(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static Path2D through(Point2D first, Point2D... others) {
        var path = new Path2D.Double();
        path.moveTo(first.getX(), first.getY());
        for (Point2D point : others) {
            path.lineTo(point.getX(), point.getY());
        }
        return path;
    }

    /** A user's text on one line, cut short if it is long. */
    static String brief(String text) {
        String line = text.replaceAll("[\\p{Cntrl}\\s]+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_TEXT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    /** Draws a line with square ends. */
    void draw(Shape shape, Color colour, double width) {
        stroke(shape, colour, new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    }

    /** Draws a line with round ends. */
    void drawRound(Shape shape, Color colour, double width) {
        stroke(shape, colour, new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    /** Draws a thin dashed line. */
    void drawDashed(Shape shape, Color colour) {
        stroke(
                shape,
                colour,
                new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
    }

    /** Draws a disc as a line of no length, which SVG writes in a few bytes. */
    void dot(double x, double y, double radius, Color colour) {
        drawRound(new Line2D.Double(x, y, x + 0.1, y), colour, 2 * radius);
    }

    /** An arrowhead with its tip at the heading's point. */
    static Shape arrowhead(Trace.Heading tip, double length) {
        Path2D head = through(
                tip.step(0, 0),
                tip.step(-length, 0.42 * length),
                tip.step(-0.75 * length, 0),
                tip.step(-length, -0.42 * length));
        head.closePath();
        return head;
    }

    double width(String text, Font font) {
        return graphics.getFontMetrics(font).stringWidth(text);
    }

    /** Writes text that starts at {@code left} and is centred on the row {@code middle}. */
    void write(String text, Font font, Color colour, double left, double middle) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) left, (float) (middle + 0.36 * font.getSize()));
    }

    private void stroke(Shape shape, Color colour, Stroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }
}
