package org.haulberg.report.internal.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.report.chart.ChartStyle;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYZDataset;

/** A grid of cells coloured by value, on the viridis scale. Cells are equally wide, however the steps are spaced. */
public final class HeatMap {
    private static final int[] VIRIDIS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private HeatMap() {}

    /** One side of the grid. */
    public record Side(String label, List<Double> steps) {
        NumberAxis axis() {
            NumberAxis axis = Frames.axis(label, false);
            axis.setRange(-0.5, steps.size() - 0.5);
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setNumberFormatOverride(Frames.format(this::step));
            return axis;
        }

        String step(double position) {
            return Numbers.significant(steps.get(Math.max(0, Math.min(steps.size() - 1, (int) position))), 6);
        }
    }

    /** The map of the values, in which the second side runs fastest. A cell of NaN stays empty. */
    public static JFreeChart of(String title, String note, Side across, Side up, String valueLabel, double[] values) {
        int[] cells = IntStream.range(0, values.length)
                .filter(cell -> Double.isFinite(values[cell]))
                .toArray();
        int height = up.steps().size();
        double[][] points = new double[3][cells.length];
        for (int point = 0; point < cells.length; point++) {
            points[0][point] = Math.floorDiv(cells[point], height);
            points[1][point] = cells[point] % height;
            points[2][point] = values[cells[point]];
        }
        var data = new DefaultXYZDataset();
        data.addSeries(valueLabel, points);
        double low = Arrays.stream(points[2]).min().orElse(0);
        double high = Math.max(Arrays.stream(points[2]).max().orElse(1), low + Math.max(Math.abs(low) * 1e-5, 1e-6));
        var scale = new Scale(low, high);
        var renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        renderer.setDefaultToolTipGenerator((grid, series, point) -> Numbers.amount(points[2][point]) + " at "
                + across.step(points[0][point]) + " and " + up.step(points[1][point]));
        var plot = new XYPlot(data, across.axis(), up.axis(), renderer);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = Frames.chart(title, note, plot, false);
        NumberAxis scaleAxis = Frames.axis(valueLabel, false);
        scaleAxis.setRange(low, high);
        var legend = new PaintScaleLegend(scale, scaleAxis);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setSubdivisionCount(24);
        legend.setStripWidth(12);
        legend.setMargin(8, 0, 40, 4);
        chart.addSubtitle(legend);
        ChartStyle.LIGHT.apply(chart);
        return chart;
    }

    /** Blends between the colours of the scale. */
    private record Scale(double low, double high) implements PaintScale {
        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            double position = Math.max(0, Math.min(1, (value - low) / (high - low))) * (VIRIDIS.length - 1);
            int below = Math.min((int) position, VIRIDIS.length - 2);
            int rgb = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int from = VIRIDIS[below] >> shift & 0xFF;
                int to = VIRIDIS[below + 1] >> shift & 0xFF;
                rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
            }
            return new Color(rgb);
        }
    }
}
