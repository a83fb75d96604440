package org.haulberg.report.internal.chart;

import static org.haulberg.report.internal.Markup.coordinate;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.StringJoiner;
import org.haulberg.figures.Numbers;
import org.haulberg.report.internal.Markup;

/** Writes the graphics state as short SVG attributes. */
final class SvgAttributes {
    /** By the segment types of {@link PathIterator}. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] NUMBERS = {2, 2, 4, 6, 0};

    private SvgAttributes() {}

    static String outline(Shape shape, AffineTransform transform) {
        var path = new StringBuilder();
        double[] numbers = new double[6];
        for (PathIterator segments = shape.getPathIterator(transform); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(numbers);
            path.append(COMMANDS.charAt(type));
            for (int index = 0; index < NUMBERS[type]; index++) {
                path.append(index == 0 ? "" : " ").append(coordinate(numbers[index]));
            }
        }
        return path.toString();
    }

    /** The colour as a {@code fill} or a {@code stroke}. */
    static String paint(String attribute, Graphics2D graphics) {
        Color color = graphics.getPaint() instanceof Color plain ? plain : Color.GRAY;
        double opacity = color.getAlpha()
                / 255.0
                * (graphics.getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1);
        return " " + attribute + "=\"" + Markup.hex(color) + '"'
                + (opacity < 1 ? " opacity=\"" + Numbers.significant(opacity, 2) + '"' : "");
    }

    static String pen(Graphics2D graphics) {
        if (!(graphics.getStroke() instanceof BasicStroke stroke)) {
            return "";
        }
        double scale = scale(graphics);
        double width = stroke.getLineWidth() * scale;
        String pen = width == 1 || width == 0 ? "" : " stroke-width=\"" + Numbers.significant(width, 3) + '"';
        if (stroke.getEndCap() == BasicStroke.CAP_ROUND) {
            pen += " stroke-linecap=\"round\"";
        }
        if (stroke.getDashArray() == null) {
            return pen;
        }
        var dashes = new StringJoiner(" ", " stroke-dasharray=\"", "\"");
        for (float dash : stroke.getDashArray()) {
            dashes.add(coordinate(dash * scale));
        }
        return pen + dashes;
    }

    static double scale(Graphics2D graphics) {
        return Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()));
    }
}
