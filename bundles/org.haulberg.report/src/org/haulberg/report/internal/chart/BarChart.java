package org.haulberg.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.internal.chart.LineChart.Key;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Builds a chart of horizontal bars that start at zero: one row for each name, one bar in it for each series. */
public final class BarChart {
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private final List<List<Color>> colors = new ArrayList<>();
    private final String title;
    private final String valueLabel;
    private final List<String> rows;
    private String note = "";
    private boolean overlaid;

    /** An empty chart with these rows, from the top down. */
    public BarChart(String title, String valueLabel, List<String> rows) {
        this.title = title;
        this.valueLabel = valueLabel;
        this.rows = List.copyOf(rows);
    }

    /** Sets the small text under the title. */
    public BarChart note(String text) {
        note = text;
        return this;
    }

    /** Draws two series nearly on top of each other, as a tornado chart does. */
    public BarChart overlaid() {
        overlaid = true;
        return this;
    }

    /** Adds a bar to each row, in one colour or in one for each row. NaN leaves a bar out. */
    public BarChart series(String name, List<Color> color, double[] values) {
        var series = new Key(colors.size(), name);
        colors.add(List.copyOf(color));
        for (int row = 0; row < rows.size(); row++) {
            Double value = Double.isFinite(values[row]) ? Double.valueOf(values[row]) : null;
            data.addValue(value, series, new Key(row, rows.get(row)));
        }
        return this;
    }

    /** The finished chart. */
    public JFreeChart build() {
        var renderer = new BarRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public Paint getItemPaint(int series, int row) {
                return colors.get(series).get(row % colors.get(series).size());
            }
        };
        for (int series = 0; series < colors.size(); series++) {
            renderer.setSeriesPaint(series, colors.get(series).get(0));
        }
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(overlaid ? -0.45 : 0.04);
        renderer.setMaximumBarWidth(0.16);
        renderer.setDefaultToolTipGenerator((bars, series, row) -> rows.get(row) + ", " + bars.getRowKey(series) + ": "
                + Numbers.amount(bars.getValue(series, row).doubleValue()));
        CategoryAxis names = Frames.lettered(new CategoryAxis());
        names.setMaximumCategoryLabelWidthRatio(0.45f);
        names.setMaximumCategoryLabelLines(1);
        names.setCategoryMargin(0.3);
        names.setLowerMargin(0.02);
        names.setUpperMargin(0.02);
        var plot = new CategoryPlot(data, names, Frames.axis(valueLabel, true), renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.addRangeMarker(new ValueMarker(0, Palette.shipper(), new BasicStroke(1)));
        if (plot.getRangeAxis().getRange().getLength() < 1e-7) {
            plot.getRangeAxis().setRange(-1, 1);
        }
        return Frames.chart(title, note, plot, colors.size() > 1);
    }
}
