package org.haulberg.report.internal.chart;

import static org.haulberg.report.internal.Markup.escape;

import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.ui.Drawable;

/** Writes a drawing as an {@code svg} element. A chart with few data points keeps its tooltips. */
public final class SvgWriter {
    static final String FONT_SIZE = "11";

    /** With more data points than this, tooltips would weigh more than the drawing. */
    private static final int MOST_TOOLTIPS = 160;

    private SvgWriter() {}

    /** The chart, or any other drawing of shapes and text. */
    public static String write(Drawable drawing, int width, int height) {
        String title = drawing instanceof JFreeChart chart && chart.getTitle() != null
                ? chart.getTitle().getText()
                : "Drawing";
        var svg =
                new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"" + escape(title)
                        + "\" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"Arial,Helvetica,'Liberation Sans',sans-serif\" font-size=\"" + FONT_SIZE
                        + "\" stroke-linejoin=\"round\">");
        var area = new Rectangle2D.Double(0, 0, width, height);
        if (drawing instanceof JFreeChart chart) {
            var info = new ChartRenderingInfo();
            chart.draw(new SvgCanvas(svg), area, info);
            appendTooltips(info.getEntityCollection(), svg);
        } else {
            drawing.draw(new SvgCanvas(svg), area);
        }
        return svg.append("</svg>").toString();
    }

    private static void appendTooltips(EntityCollection entities, StringBuilder svg) {
        if (entities.getEntityCount() > MOST_TOOLTIPS) {
            return;
        }
        svg.append("<g fill=\"none\" pointer-events=\"all\">");
        for (int index = 0; index < entities.getEntityCount(); index++) {
            ChartEntity entity = entities.getEntity(index);
            if (entity.getToolTipText() != null) {
                svg.append("<path d=\"")
                        .append(SvgAttributes.outline(entity.getArea().getBounds(), null))
                        .append("\"><title>")
                        .append(escape(entity.getToolTipText()))
                        .append("</title></path>");
            }
        }
        svg.append("</g>");
    }
}
