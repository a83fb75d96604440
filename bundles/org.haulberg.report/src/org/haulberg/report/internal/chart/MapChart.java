package org.haulberg.report.internal.chart;

import java.util.function.DoubleFunction;
import org.haulberg.report.internal.map.NetworkPlot;
import org.haulberg.report.internal.map.Sketch;
import org.jfree.chart.JFreeChart;

/** Frames a map as a chart. */
public final class MapChart {
    private MapChart() {}

    /** The map, with a note that is given the volume of the widest road. */
    public static JFreeChart of(String title, DoubleFunction<String> note, Sketch sketch) {
        var plot = new NetworkPlot(sketch, ChartFont.SMALL);
        return Frames.chart(
                title,
                note.apply(plot.widest()) + (sketch.isSchematic() ? ". The layout is schematic" : ""),
                plot,
                true);
    }
}
