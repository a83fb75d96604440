package org.haulberg.report.internal.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.haulberg.figures.Numbers;
import org.haulberg.report.chart.ChartStyle;
import org.haulberg.report.internal.Markup;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** What all charts share: the title, the note under it, the legend and the axes. */
final class Frames {
    static {
        // Otherwise rotated labels are drawn as outlines, which needs fonts and cannot be searched.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Frames() {}

    static JFreeChart chart(String title, String note, Plot plot, boolean legend) {
        plot.setNoDataMessage("Nothing to show");
        plot.setNoDataMessageFont(ChartFont.TEXT);
        plot.setInsets(new RectangleInsets(6, 4, 2, 16));
        var chart = new JFreeChart(Markup.shorten(title, 120), ChartFont.TITLE, plot, legend);
        chart.setPadding(new RectangleInsets(4, 4, 2, 4));
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
        if (legend) {
            chart.getLegend().setItemFont(ChartFont.SMALL);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        }
        if (!note.isEmpty()) {
            var subtitle = new TextTitle(note, ChartFont.SMALL);
            subtitle.setHorizontalAlignment(HorizontalAlignment.LEFT);
            subtitle.setTextAlignment(HorizontalAlignment.LEFT);
            chart.addSubtitle(subtitle);
        }
        ChartStyle.LIGHT.apply(chart);
        return chart;
    }

    static NumberAxis axis(String label, boolean fromZero) {
        NumberAxis axis = lettered(new NumberAxis(Markup.shorten(label, 80)));
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setNumberFormatOverride(format(value -> tick(value, axis)));
        axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
        return axis;
    }

    static <A extends Axis> A lettered(A axis) {
        axis.setLabelFont(ChartFont.SMALL);
        axis.setTickLabelFont(ChartFont.SMALL);
        return axis;
    }

    static NumberFormat format(DoubleFunction<String> text) {
        return new NumberFormat() {
            private static final long serialVersionUID = 1L;

            @Override
            public StringBuffer format(double number, StringBuffer target, FieldPosition position) {
                return target.append(text.apply(number));
            }

            @Override
            public StringBuffer format(long number, StringBuffer target, FieldPosition position) {
                return target.append(text.apply(number));
            }

            @Override
            public Number parse(String source, ParsePosition position) {
                return null;
            }
        };
    }

    /** Thousands are shortened all along an axis or not at all. */
    private static String tick(double value, NumberAxis axis) {
        if (Math.abs(value) < 1e-13) {
            return "0";
        }
        double size = Math.max(Math.abs(axis.getLowerBound()), Math.abs(axis.getUpperBound()));
        return size < 10_000 ? Numbers.significant(value, 8) : Numbers.compact(value, 8);
    }
}
