package org.haulberg.ui.study.internal.results;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.widgets.ChartCanvas;

/** One of a study's charts or maps at a time, made in the background. */
final class ChartPane {
    private final Pane<StudyChart> pane;
    private final ChartCanvas canvas;
    private final Latest drawing;

    ChartPane(Composite parent) {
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
            drawing.compute(chart.drawing()::get, canvas::setChart);
        }
    }
}
