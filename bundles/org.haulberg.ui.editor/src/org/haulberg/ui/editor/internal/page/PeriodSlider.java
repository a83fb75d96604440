package org.haulberg.ui.editor.internal.page;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.haulberg.report.map.flow.FlowRequest;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.session.ScenarioSession;

/** Chooses the period whose flows are drawn, and follows the period that the result views choose. */
final class PeriodSlider {
    private static final String UNSOLVED = "No flows yet";

    private final Diagram diagram;
    private final ScenarioSession session;
    private final Scale slider;
    private final Label caption;

    PeriodSlider(Composite parent, Diagram diagram) {
        this.diagram = diagram;
        session = diagram.session();
        caption = new Label(parent, SWT.RIGHT);
        // A fixed width keeps the slider from shifting under the pointer.
        caption.setText(UNSOLVED);
        GridDataFactory.swtDefaults()
                .hint(caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
                .applyTo(caption);

        slider = new Scale(parent, SWT.HORIZONTAL);
        slider.setToolTipText("The period whose flows are drawn (Page Up, Page Down)");
        slider.setPageIncrement(1);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> session.setPeriod(slider.getSelection()));
        diagram.observe(this::update);
        update();
    }

    private void update() {
        int periods =
                session.result().map(result -> result.game().periods().count()).orElse(0);
        boolean mean = diagram.layers().shows(Layer.MEAN);
        String text = session.result()
                .map(result -> mean ? "All periods" : FlowRequest.periodTitle(result.game(), session.period()))
                .orElse(UNSOLVED);
        if (slider.getMaximum() != Math.max(1, periods - 1)
                || !caption.getText().equals(text)
                || slider.getSelection() != session.period()) {
            slider.setMaximum(Math.max(1, periods - 1));
            slider.setSelection(session.period());
            caption.setText(text);
        }
        slider.setEnabled(periods > 1 && !mean);
    }
}
