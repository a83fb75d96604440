package org.haulberg.ui.study.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.haulberg.figures.Numbers;
import org.haulberg.report.StudyFindings;
import org.haulberg.study.run.RunExecutor;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyResult;
import org.haulberg.ui.widgets.Icons;
import org.haulberg.ui.widgets.Theme;

/** The strip above the editor's pages: Run, Stop, where to run, progress, and where the study stands or why it cannot run. */
final class RunBar {
    private static final String RUN_HELP = "Make the runs that are not done yet (F9)";

    private final Composite strip;
    private final Button run;
    private final Button stop;
    private final ExecutorChoice place;
    private final ProgressBar bar;
    private final Label status;
    private boolean error;
    private boolean complete;

    /** The first listener is told whether to start afresh. */
    RunBar(Composite parent, Consumer<Boolean> running, Runnable stopping) {
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(8, 6)
                .spacing(8, 0)
                .applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        run = button("Run", RUN_HELP, () -> running.accept(complete));
        run.setImage(Icons.SOLVE.image());
        stop = button("Stop", "Stop, and keep the finished runs (Shift+F9)", stopping);
        place = new ExecutorChoice(strip);
        bar = new ProgressBar(strip, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(bar);
        status = new Label(strip, SWT.WRAP);
        status.setData("status");
        Theme.keepColours(status);
        Theme.onChange(status, this::colour);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(status);
        show("Reading the scenario...", false, false);
    }

    void idle(StudyResult stored) {
        int pending = stored.count(RunStatus.PENDING);
        String text = stored.hasBegun()
                ? StudyFindings.status(stored)
                : (stored.notice() + " " + Numbers.amount(stored.runs().size())
                                + " runs to make, the baseline included.")
                        .strip();
        complete = pending + stored.count(RunStatus.FAILED) == 0;
        run.setText(complete ? "Run Again" : stored.hasBegun() ? "Resume" : "Run");
        run.setToolTipText(complete ? "Set the finished runs aside and make them all again" : RUN_HELP);
        show(text, false, false);
    }

    void problem(String text) {
        complete = false;
        run.setText("Run");
        run.setToolTipText(RUN_HELP);
        show(text, true, false);
    }

    /** Until the new text has been read, Run must not throw finished runs away. */
    void edited() {
        complete = false;
    }

    void starting() {
        bar.setSelection(0);
        show("Starting...", false, true);
    }

    RunExecutor executor() {
        return place.executor();
    }

    /** Tells what a running study is busy with, until the next run ends. */
    void notice(String sentence) {
        if (!strip.isDisposed() && stop.getEnabled()) {
            show(sentence, false, true);
        }
    }

    void progress(int finished, int total) {
        if (!strip.isDisposed() && stop.getEnabled()) {
            bar.setMaximum(total);
            bar.setSelection(finished);
            status.setText(Numbers.amount(finished) + " of " + Numbers.amount(total) + " runs done");
            strip.requestLayout();
        }
    }

    private void show(String text, boolean wrong, boolean running) {
        error = wrong;
        run.setEnabled(!running);
        stop.setEnabled(running);
        place.setEnabled(!running);
        bar.setVisible(running);
        ((GridData) bar.getLayoutData()).exclude = !running;
        status.setText(text.replace("&", "&&"));
        colour();
        strip.layout();
        strip.getParent().layout();
    }

    private void colour() {
        Theme theme = Theme.of(status);
        status.setForeground(error ? theme.error() : theme.foreground());
    }

    private Button button(String label, String help, Runnable action) {
        var button = new Button(strip, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(help);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }
}
