package org.haulberg.report.internal.chart;

import org.haulberg.report.internal.map.NetworkPlot;
import org.jfree.chart.JFreeChart;

/** Frames a map as a chart. */
public final class MapChart {
    private MapChart() {}

    /** The map, which draws its own legend, under a title and a note. */
    public static JFreeChart of(String title, String note, NetworkPlot plot) {
        return Frames.chart(title, note, plot, false);
    }
}
