package org.haulberg.ui.study.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.Ui;

/** Keeps an editor's preview up to date with its text, and starts and stops its runs. It lives on the UI thread. */
final class StudyControl {
    private static final int QUIET_MILLIS = 300;

    private final Composite owner;
    private final RunBar bar;
    private final Latest previewing;
    private final Supplier<String> text;
    private final Supplier<Path> file;
    private final Consumer<StudyPreview> listener;
    private final Runnable delayedRefresh = this::refresh;
    private StudyJob job;
    private String failure = "";

    StudyControl(
            Composite owner, RunBar bar, Supplier<String> text, Supplier<Path> file, Consumer<StudyPreview> listener) {
        this.owner = owner;
        this.bar = bar;
        this.text = text;
        this.file = file;
        this.listener = listener;
        previewing = new Latest("Reading a study", owner);
        owner.addDisposeListener(event -> stop());
    }

    boolean isRunning() {
        return job != null;
    }

    boolean hasSucceeded() {
        return failure.isEmpty();
    }

    /** Refreshes once the typing pauses. */
    void edited() {
        failure = "";
        bar.edited();
        owner.getDisplay().timerExec(QUIET_MILLIS, delayedRefresh);
    }

    /** Reads the scenario and the finished runs again. */
    void refresh() {
        if (owner.isDisposed() || isRunning()) {
            return;
        }
        String now = text.get();
        Path path = file.get();
        previewing.compute(() -> StudyPreview.of(now, path), preview -> {
            if (preview.stored().isPresent() && failure.isEmpty()) {
                bar.idle(preview.stored().get());
            } else {
                bar.problem(preview.errors().isEmpty() ? failure : StudyPreview.summary(preview.errors()));
            }
            listener.accept(preview);
        });
    }

    /** Starts the runs, and calls back when they have ended in any way. */
    void run(boolean restart, Runnable ended) {
        if (isRunning()) {
            return;
        }
        previewing.cancel();
        failure = "";
        job = new StudyJob(text.get(), file.get(), restart, bar, message -> failure = message);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> {
            job = null;
            if (!owner.isDisposed()) {
                refresh();
                ended.run();
            }
        })));
        bar.starting();
        job.schedule();
    }

    void stop() {
        if (isRunning()) {
            job.cancel();
        }
    }
}
