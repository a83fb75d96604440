package org.haulberg.report.chart;

import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;

/**
 * A chart of a study, which is drawn only when it is wanted.
 *
 * @param name    what a list of charts calls it
 * @param height  the height that suits it across a whole page; 0 if it suits half a page
 * @param drawing makes a new chart, in the light style
 */
public record StudyChart(String name, int height, Supplier<JFreeChart> drawing) {}
