package org.haulberg.ui.study.internal.results;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.widgets.ChartCanvas;
import org.jfree.chart.plot.Zoomable;

/** One of a study's charts or maps at a time, made in the background. */
final class ChartPane {
    private final Pane<StudyChart> pane;
    private final ChartCanvas canvas;
    private final Latest drawing;
    private final Consumer<Boolean> listener;

    /** The listener is told whether what is now shown is a map. */
    ChartPane(Composite parent, Consumer<Boolean> listener) {
        this.listener = listener;
        pane = new Pane<>(parent, "charts", StudyChart::name, this::draw);
        canvas = new ChartCanvas(pane.body());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        drawing = new Latest("Drawing a chart", canvas);
    }

    void show(List<StudyChart> charts) {
        pane.show(charts);
    }

    private void draw(StudyChart chart) {
        if (chart == null) {
            drawing.cancel();
            canvas.setMessage("");
        } else {
            drawing.compute(chart.drawing()::get, drawn -> {
                listener.accept(!(drawn.getPlot() instanceof Zoomable));
                canvas.setChart(drawn);
            });
        }
    }
}
