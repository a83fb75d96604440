package org.haulberg.ui.internal.views;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.game.solver.Iteration;
import org.haulberg.report.chart.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A solver's penalty by step. It falls by orders of magnitude, so its axis is logarithmic. */
final class PenaltyChart {
    private static final int MOST_MARKED = 60;

    private PenaltyChart() {}

    /** Returns the chart, in the fonts of {@code model}, unless no step has a penalty above 0. */
    static Optional<JFreeChart> of(List<Iteration> steps, JFreeChart model) {
        var series = new XYSeries("Penalty", false);
        for (int step = 0; step < steps.size(); step++) {
            double penalty = steps.get(step).penalty();
            if (penalty > 0 && Double.isFinite(penalty)) {
                series.add(step + 1.0, penalty, false);
            }
        }
        if (series.isEmpty()) {
            return Optional.empty();
        }
        ValueAxis modelAxis = model.getXYPlot().getDomainAxis();
        var across = new NumberAxis(modelAxis.getLabel());
        across.setAutoRangeIncludesZero(false);
        across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        var up = new LogAxis("Penalty");
        up.setSmallestValue(Double.MIN_NORMAL);
        up.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        up.setNumberFormatOverride(new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        up.setRange(
                Math.pow(10, Math.ceil(Math.log10(series.getMinY())) - 1),
                Math.pow(10, Math.floor(Math.log10(series.getMaxY())) + 1));
        for (ValueAxis axis : List.of(across, up)) {
            axis.setLabelFont(modelAxis.getLabelFont());
            axis.setTickLabelFont(modelAxis.getTickLabelFont());
        }
        var renderer = new XYLineAndShapeRenderer(true, series.getItemCount() <= MOST_MARKED);
        renderer.setSeriesPaint(0, Palette.series(1));
        renderer.setDefaultToolTipGenerator((data, line, item) ->
                "Step " + (int) data.getXValue(line, item) + ": " + Numbers.significant(data.getYValue(line, item), 3));
        var chart = new JFreeChart(
                "Penalty",
                model.getTitle().getFont(),
                new XYPlot(new XYSeriesCollection(series), across, up, renderer),
                false);
        chart.getTitle().setHorizontalAlignment(model.getTitle().getHorizontalAlignment());
        chart.setPadding(model.getPadding());
        return Optional.of(chart);
    }
}
