package org.haulberg.ui.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Computes what a widget shows off the UI thread. Of several requests, only the latest is answered. */
public final class Latest {
    private final Widget owner;
    private final Job job;
    private volatile Consumer<IProgressMonitor> next;
    private int requests;

    /** Makes a worker whose answers are dropped once {@code owner} is disposed. */
    public Latest(String name, Widget owner) {
        this.owner = owner;
        job = Job.createSystem(name, monitor -> {
            Consumer<IProgressMonitor> work = next;
            if (work != null) {
                work.accept(monitor);
            }
        });
        job.setPriority(Job.SHORT);
        owner.addDisposeListener(event -> cancel());
    }

    /** Runs {@code work} in the background, then {@code show} on the UI thread unless a later request has come. */
    public <T> void compute(Supplier<T> work, Consumer<T> show) {
        computeCancellably(monitor -> work.get(), show);
    }

    /** As {@link #compute}, for long work: its monitor is cancelled when its answer is not wanted any more. */
    public <T> void computeCancellably(Function<IProgressMonitor, T> work, Consumer<T> show) {
        cancel();
        int request = requests;
        next = monitor -> {
            T answer = work.apply(monitor);
            if (monitor.isCanceled()) {
                return;
            }
            Ui.later(() -> {
                if (request == requests && !owner.isDisposed()) {
                    requests++;
                    next = null;
                    show.accept(answer);
                }
            });
        };
        job.schedule();
    }

    /** Drops the answer to the pending request, if any. */
    public void cancel() {
        requests++;
        next = null;
        job.cancel();
    }
}
