package org.haulberg.ui.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.haulberg.report.chart.ChartStyle;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A chart drawn into pixels, which needs no UI thread.
 *
 * @param pixels the picture
 * @param zoom its pixels for each 100 points
 * @param scale its points for each of the chart's own
 * @param layout where the chart's items lie, in its own points
 */
public record ChartPicture(ImageData pixels, int zoom, double scale, ChartRenderingInfo layout) {

    /** The height in points below which a chart's furniture would crowd out its data. */
    private static final int LOW = 230;

    /** How far a low chart's lettering shrinks, at most. */
    private static final double LEAST_SCALE = 0.85;

    /** Restyles {@code chart} and draws it at {@code size} points. Whoever else styles or draws it locks it too. */
    public static ChartPicture draw(
            JFreeChart chart, Point size, int zoom, ChartStyle style, java.awt.Color background) {
        int width = Math.max(1, Math.round(size.x * zoom / 100f));
        int height = Math.max(1, Math.round(size.y * zoom / 100f));
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        var layout = new ChartRenderingInfo();
        double scale = Math.max(LEAST_SCALE, Math.min(1, (double) size.y / LOW));
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(background);
            graphics.fillRect(0, 0, width, height);
            graphics.scale(scale * zoom / 100, scale * zoom / 100);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            synchronized (chart) {
                style.apply(chart, background);
                Runnable restore = size.y < LOW && size.x > size.y * 2 ? flatten(chart) : () -> {};
                try {
                    chart.draw(graphics, new Rectangle2D.Double(0, 0, size.x / scale, size.y / scale), layout);
                } finally {
                    restore.run();
                }
            }
        } finally {
            graphics.dispose();
        }
        var pixels = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        pixels.setPixels(
                0, 0, width * height, ((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0);
        return new ChartPicture(pixels, zoom, scale, layout);
    }

    /** Moves the legend to the side and drops the lower axis's label. Returns what undoes that, for exports. */
    private static Runnable flatten(JFreeChart chart) {
        LegendTitle legend = chart.getLegend();
        if (legend == null || !(chart.getPlot() instanceof XYPlot plot)) {
            return () -> {};
        }
        RectangleEdge edge = legend.getPosition();
        Font font = plot.getDomainAxis().getLabelFont();
        legend.setPosition(RectangleEdge.RIGHT);
        // The label itself stays, because tooltips quote it.
        plot.getDomainAxis().setLabelFont(font.deriveFont(0f));
        return () -> {
            legend.setPosition(edge);
            plot.getDomainAxis().setLabelFont(font);
        };
    }

    /** Returns the tooltip of the item nearest to a point, or null if none is within reach. */
    public String tooltipAt(int pointX, int pointY) {
        double x = pointX / scale;
        double y = pointY / scale;
        String nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < layout.getEntityCollection().getEntityCount(); index++) {
            ChartEntity entity = layout.getEntityCollection().getEntity(index);
            if (entity.getToolTipText() != null && entity.getArea().intersects(x - 8.0, y - 8.0, 16, 16)) {
                Rectangle2D bounds = entity.getArea().getBounds2D();
                double distance = Math.hypot(bounds.getCenterX() - x, bounds.getCenterY() - y);
                if (entity.getArea().contains(x, y)) {
                    distance -= Integer.MAX_VALUE;
                }
                if (distance < least) {
                    least = distance;
                    nearest = entity.getToolTipText();
                }
            }
        }
        return nearest;
    }
}
