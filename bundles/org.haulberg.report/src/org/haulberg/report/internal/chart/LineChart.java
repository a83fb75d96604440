package org.haulberg.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Periods;
import org.haulberg.report.internal.Markup;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Builds a chart of lines, and of bands that stand for many lines. NaN leaves a gap in a line. */
public final class LineChart {
    private static final float[][] DASHES = {null, {7, 4}, {2, 4}, {9, 4, 2, 4}, {13, 5}, {4, 7}};
    private static final int MOST_MARKED_POINTS = 16;
    private static final double NEXT_TO_NOTHING = 1e-7;
    private static final double FLAT = 1e-5;
    /** The least relative range whose ticks still differ in the digits shown. */
    private static final double FINEST = 5e-7;

    private final XYSeriesCollection lines = new XYSeriesCollection();
    private final YIntervalSeriesCollection bands = new YIntervalSeriesCollection();
    private final XYLineAndShapeRenderer lineRenderer = new XYLineAndShapeRenderer(true, false);
    private final DeviationRenderer bandRenderer = new DeviationRenderer(true, false);
    private final List<String> names = new ArrayList<>();
    private final String title;
    private final NumberAxis across;
    private final NumberAxis up;
    private String note = "";
    private double flat = FLAT;
    /** Names the period at a position; null without a calendar. */
    private DoubleFunction<String> dates;

    /** An empty chart whose vertical axis starts at zero. */
    public LineChart(String title, String acrossLabel, String upLabel) {
        this.title = title;
        across = Frames.axis(acrossLabel, false);
        across.setLowerMargin(0.02);
        across.setUpperMargin(0.02);
        up = Frames.axis(upLabel, true);
    }

    /** An empty chart over a horizon, whose lines run along {@link #positions}. With a calendar, its ticks are dates. */
    public static LineChart overPeriods(String title, Periods periods, Units units, String upLabel) {
        if (periods.date(0).isEmpty()) {
            return new LineChart(title, Units.label("Time", units.time()), upLabel);
        }
        LineChart chart = new LineChart(title, "", upLabel).wholeSteps();
        chart.dates = x -> periods.label((int) Math.max(0, Math.min(periods.count() - 1, Math.round(x))));
        chart.across.setNumberFormatOverride(Frames.format(chart.dates));
        chart.across.setRange(-0.4, periods.count() - 0.6);
        return chart;
    }

    /** Where each period lies along the axis of {@link #overPeriods}. */
    public static double[] positions(Periods periods) {
        double[] positions = new double[periods.count()];
        Arrays.setAll(positions, period -> periods.date(0).isEmpty() ? periods.time(period) : period);
        return positions;
    }

    /** Sets the small text under the title. */
    public LineChart note(String text) {
        note = text;
        return this;
    }

    /** Fits the vertical axis to the data. */
    public LineChart fitted() {
        up.setAutoRangeIncludesZero(false);
        return this;
    }

    /** Fits the vertical axis to the data, even if that varies only in the seventh digit. */
    public LineChart magnified() {
        flat = FINEST;
        return fitted();
    }

    /** Marks only whole numbers along the horizontal axis. */
    public LineChart wholeSteps() {
        across.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return this;
    }

    /** Adds a line. Dash 0 is solid. */
    public LineChart line(String name, Color color, int dash, double[] x, double[] y) {
        int index = lines.getSeriesCount();
        var series = new XYSeries(new Key(index, name), false, true);
        boolean gaps = false;
        for (int point = 0; point < x.length; point++) {
            series.add(x[point], Double.isFinite(y[point]) ? Double.valueOf(y[point]) : null, false);
            gaps |= !Double.isFinite(y[point]);
        }
        lines.addSeries(series);
        names.add(name);
        lineRenderer.setSeriesPaint(index, color);
        lineRenderer.setSeriesStroke(index, stroke(dash));
        lineRenderer.setSeriesShape(index, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        lineRenderer.setSeriesShapesVisible(
                index, x.length == 1 || gaps || x.length <= MOST_MARKED_POINTS && dash == 0);
        return this;
    }

    /** Adds the median of many lines, in a band from their 10th to their 90th percentile. NaN is left out. */
    public LineChart band(String name, Color color, double[] x, List<double[]> many) {
        int index = bands.getSeriesCount();
        var series = new YIntervalSeries(new Key(index, name));
        for (int point = 0; point < x.length; point++) {
            int at = point;
            double[] sorted = many.stream()
                    .mapToDouble(y -> y[at])
                    .filter(Double::isFinite)
                    .toArray();
            Arrays.sort(sorted);
            if (sorted.length > 0) {
                series.add(x[point], share(sorted, 0.5), share(sorted, 0.1), share(sorted, 0.9));
            }
        }
        bands.addSeries(series);
        bandRenderer.setSeriesPaint(index, color);
        bandRenderer.setSeriesFillPaint(index, color);
        bandRenderer.setSeriesStroke(index, stroke(0));
        bandRenderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
        bandRenderer.setSeriesShapesVisible(index, series.getItemCount() == 1);
        return this;
    }

    /** The finished chart. */
    public JFreeChart build() {
        lineRenderer.setDrawSeriesLineAsPath(true);
        lineRenderer.setDrawOutlines(false);
        lineRenderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        lineRenderer.setDefaultEntityRadius(6);
        lineRenderer.setDefaultToolTipGenerator((data, series, item) -> names.get(series) + ": "
                + Numbers.amount(data.getYValue(series, item)) + at(data.getXValue(series, item)));
        bandRenderer.setAlpha(0.16f);
        bandRenderer.setDefaultEntityRadius(6);
        bandRenderer.setDefaultToolTipGenerator((data, series, item) -> data.getSeriesKey(series) + ": median "
                + Numbers.amount(data.getYValue(series, item)) + ", 80% between "
                + Numbers.amount(bands.getStartYValue(series, item)) + " and "
                + Numbers.amount(bands.getEndYValue(series, item)) + at(data.getXValue(series, item)));
        var plot = new XYPlot(lines, across, up, lineRenderer);
        plot.setDataset(1, bands);
        plot.setRenderer(1, bandRenderer);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        if (lines.getSeriesCount() > 0 && lines.getDomainLowerBound(false) == lines.getDomainUpperBound(false)) {
            across.setAutoRangeMinimumSize(2);
        }
        across.configure();
        widenIfFlat(plot.getDataRange(up));
        return Frames.chart(title, note, plot, true);
    }

    /** An axis fitted to a constant would show only its rounding errors. */
    private void widenIfFlat(Range data) {
        double size = data == null ? 0 : Math.max(Math.abs(data.getLowerBound()), Math.abs(data.getUpperBound()));
        if (size < NEXT_TO_NOTHING) {
            up.setRange(-0.02, 1);
        } else if (data.getLength() < flat * size && !up.getAutoRangeIncludesZero()) {
            up.setRange(data.getCentralValue() - size / 10, data.getCentralValue() + size / 10);
        }
    }

    private String at(double x) {
        return " (" + (dates == null ? across.getLabel() + ": " + Numbers.significant(x, 6) : dates.apply(x)) + ")";
    }

    private static double share(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    private static BasicStroke stroke(int dash) {
        return new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dash % DASHES.length], 0);
    }

    /** Keeps series and bars apart whose names are equal, or become so when shortened. */
    record Key(int index, String name) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return Markup.shorten(name, 48);
        }
    }
}
