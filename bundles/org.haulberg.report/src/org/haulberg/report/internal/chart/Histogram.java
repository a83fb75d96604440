package org.haulberg.report.internal.chart;

import java.awt.Color;
import java.util.Arrays;
import org.haulberg.figures.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.HistogramDataset;

/** Counts draws by their value. */
public final class Histogram {
    private static final int MOST_BINS = 40;

    private Histogram() {}

    /** The histogram of the values, in about as many bins as the square root of their number. */
    public static JFreeChart of(String title, String note, String valueLabel, Color color, double[] values) {
        var bins = new HistogramDataset();
        if (values.length > 0) {
            var range = Arrays.stream(values).summaryStatistics();
            double least = Math.max(Math.abs(range.getMax()) * 1e-6, 1e-6);
            double padding = range.getMax() - range.getMin() < least ? Math.max(Math.abs(range.getMax()) / 100, 1) : 0;
            int count = Math.min(MOST_BINS, (int) Math.ceil(Math.sqrt(values.length))) | 1;
            bins.addSeries("Draws", values, count, range.getMin() - padding, range.getMax() + padding);
        }
        var renderer = new XYBarRenderer(0.08);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, color);
        renderer.setDefaultToolTipGenerator((data, series, bin) -> Numbers.amount(bins.getYValue(series, bin))
                + " draws from " + Numbers.amount(bins.getStartXValue(series, bin)) + " to "
                + Numbers.amount(bins.getEndXValue(series, bin)));
        NumberAxis draws = Frames.axis("Draws", true);
        draws.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        var plot = new XYPlot(bins, Frames.axis(valueLabel, false), draws, renderer);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        return Frames.chart(title, note, plot, false);
    }
}
