package org.haulberg.ui.internal.solve;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.Iteration;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.SolveState.Phase;

/** One solve in the background. However it ends, even if cancelled before it began, the UI thread hears of it once. */
final class SolveJob extends Job {

    private final Snapshot snapshot;
    private final Result warmStart;
    private volatile JobProgress progress;
    private volatile SolveOutcome outcome = SolveOutcome.without(Phase.CANCELLED, "");

    SolveJob(String name, Snapshot snapshot, Result warmStart, BiConsumer<SolveJob, SolveOutcome> done) {
        super("Solving " + name);
        this.snapshot = snapshot;
        this.warmStart = warmStart;
        addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> done.accept(this, outcome))));
    }

    String stage() {
        return progress == null ? "" : progress.stage();
    }

    List<Iteration> steps() {
        return progress == null ? List.of() : progress.steps();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        progress = new JobProgress(monitor);
        outcome = SolveOutcome.of(snapshot, warmStart, progress);
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    boolean isCold() {
        return warmStart == null;
    }
}
