package org.haulberg.ui.editor.internal.page;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;

/** Chooses the period whose flows are drawn, and follows the period that the result views choose. */
final class PeriodSlider implements SessionListener {
    private static final String UNSOLVED = "No flows yet";

    private final ScenarioSession session;
    private final Scale slider;
    private final Label caption;

    PeriodSlider(Composite parent, ScenarioSession session) {
        this.session = session;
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
        session.addListener(this);
        slider.addDisposeListener(event -> session.removeListener(this));
        resultChanged();
    }

    @Override
    public void resultChanged() {
        int periods =
                session.result().map(result -> result.game().periods().count()).orElse(0);
        slider.setMaximum(Math.max(1, periods - 1));
        slider.setEnabled(periods > 1);
        focusChanged();
    }

    @Override
    public void focusChanged() {
        slider.setSelection(session.period());
        caption.setText(session.result().isPresent() ? "Period " + session.period() : UNSOLVED);
    }
}
