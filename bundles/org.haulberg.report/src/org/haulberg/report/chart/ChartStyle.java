package org.haulberg.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import org.haulberg.report.internal.map.NetworkPlot;
import org.haulberg.report.map.paint.Inks;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;

/** The colours of a chart's background, text, axes and grid. The colours of its data never change. */
public enum ChartStyle {
    /** Dark text on white; new charts have this style. */
    LIGHT(0xFFFFFF, 0x1F2933, 0x59646F, 0xE4E7EB),
    /** Light text on dark grey. */
    DARK(0x2B2B2B, 0xE6E6E6, 0xB0B6BD, 0x484C50);

    private final Color paper;
    private final Color ink;
    private final Color muted;
    private final Color grid;

    ChartStyle(int paper, int ink, int muted, int grid) {
        this.paper = new Color(paper);
        this.ink = new Color(ink);
        this.muted = new Color(muted);
        this.grid = new Color(grid);
    }

    /** Restyles the chart in place. */
    public void apply(JFreeChart chart) {
        apply(chart, paper);
    }

    /** Restyles the chart in place, on the background of the widget that shows it. */
    public void apply(JFreeChart chart, Color background) {
        chart.setBackgroundPaint(background);
        chart.getPlot().setBackgroundPaint(null);
        chart.getPlot().setOutlineVisible(false);
        chart.getPlot().setNoDataMessagePaint(muted);
        if (chart.getTitle() != null) {
            chart.getTitle().setPaint(ink);
        }
        for (int index = 0; index < chart.getSubtitleCount(); index++) {
            if (chart.getSubtitle(index) instanceof TextTitle note) {
                note.setPaint(muted);
            } else if (chart.getSubtitle(index) instanceof LegendTitle legend) {
                legend.setItemPaint(ink);
                legend.setBackgroundPaint(null);
            } else if (chart.getSubtitle(index) instanceof PaintScaleLegend scale) {
                scale.setBackgroundPaint(null);
                apply(scale.getAxis());
            }
        }
        var hairline = new BasicStroke(1);
        if (chart.getPlot() instanceof XYPlot plot) {
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinePaint(grid);
            plot.setRangeGridlineStroke(hairline);
            apply(plot.getDomainAxis());
            apply(plot.getRangeAxis());
        } else if (chart.getPlot() instanceof NetworkPlot plot) {
            plot.setInks((this == LIGHT ? Inks.LIGHT : Inks.DARK).on(background));
        } else if (chart.getPlot() instanceof CategoryPlot plot) {
            plot.setRangeGridlinePaint(grid);
            plot.setRangeGridlineStroke(hairline);
            plot.getRenderer().setDefaultItemLabelPaint(ink);
            apply(plot.getDomainAxis());
            apply(plot.getRangeAxis());
        }
    }

    private void apply(Axis axis) {
        axis.setLabelPaint(muted);
        axis.setTickLabelPaint(muted);
        axis.setAxisLinePaint(grid);
        axis.setTickMarkPaint(grid);
    }
}
