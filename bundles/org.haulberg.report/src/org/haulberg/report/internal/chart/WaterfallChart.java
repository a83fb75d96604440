package org.haulberg.report.internal.chart;

import java.awt.BasicStroke;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.report.chart.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.CategoryLineAnnotation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.category.WaterfallBarRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws amounts as bars that each start where the last one ended, and then their total. Bars lie flat, so that their names fit a narrow view. */
public final class WaterfallChart {
    private static final String SERIES = "Change";

    /** Beside the bars, as a share of their range. */
    private static final double LABEL_ROOM = 0.28;

    private WaterfallChart() {}

    /** The chart of these steps, which are in order and have different names. */
    public static JFreeChart of(
            String title, String note, String valueLabel, Map<String, Double> steps, String totalName) {
        var data = new DefaultCategoryDataset();
        steps.forEach((name, amount) -> data.addValue(amount, SERIES, name));
        data.addValue(steps.values().stream().mapToDouble(Double::doubleValue).sum(), SERIES, totalName);
        CategoryAxis names = Frames.lettered(new CategoryAxis());
        names.setCategoryMargin(0.3);
        names.setLowerMargin(0.02);
        names.setUpperMargin(0.02);
        names.setMaximumCategoryLabelWidthRatio(0.5f);
        var plot = new CategoryPlot(
                data,
                names,
                Frames.axis(valueLabel, true),
                renderer(steps.values().stream().findFirst().orElse(0.0)));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.addRangeMarker(new ValueMarker(0, Palette.shipper(), new BasicStroke(1)));
        var levels = new DoubleSummaryStatistics();
        levels.accept(0);
        double level = 0;
        for (int step = 0; step < steps.size(); step++) {
            level += data.getValue(0, step).doubleValue();
            levels.accept(level);
            plot.addAnnotation(new CategoryLineAnnotation(
                    data.getColumnKey(step),
                    level,
                    data.getColumnKey(step + 1),
                    level,
                    Palette.shipper(),
                    new BasicStroke(0.6f)));
        }
        double room = levels.getMax() > levels.getMin() ? LABEL_ROOM * (levels.getMax() - levels.getMin()) : 1;
        plot.getRangeAxis().setRange(levels.getMin() - room, levels.getMax() + room);
        return Frames.chart(title, note, plot, false);
    }

    private static WaterfallBarRenderer renderer(double first) {
        var renderer = new WaterfallBarRenderer(
                first < 0 ? Palette.fall() : Palette.rise(), Palette.rise(), Palette.fall(), Palette.shipper());
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setMaximumBarWidth(0.2);
        renderer.setShadowVisible(false);
        renderer.setDrawBarOutline(false);
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultItemLabelFont(ChartFont.TEXT);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        renderer.setDefaultNegativeItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE9, TextAnchor.CENTER_RIGHT));
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            private static final long serialVersionUID = 1L;

            @Override
            public String generateLabel(CategoryDataset bars, int series, int step) {
                double amount = bars.getValue(series, step).doubleValue();
                return (amount > 0 ? "+" : "") + Numbers.compact(amount, 4);
            }
        });
        return renderer;
    }
}
