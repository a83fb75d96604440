package org.haulberg.ui.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;

/** Joins a solver's progress to a job's monitor, and keeps its first steps for the Convergence view. */
public final class JobProgress implements Progress {
    private static final int MOST_STEPS = 10_000;

    private final IProgressMonitor monitor;
    private final List<Iteration> steps = new ArrayList<>();
    private String stage = "";

    /** Reports to {@code monitor}, and is cancelled with it. */
    public JobProgress(IProgressMonitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public synchronized void stage(String description) {
        stage = description;
        monitor.subTask(description);
    }

    @Override
    public synchronized void iteration(Iteration iteration) {
        if (steps.size() < MOST_STEPS) {
            steps.add(iteration);
        }
    }

    synchronized String stage() {
        return stage;
    }

    synchronized List<Iteration> steps() {
        return List.copyOf(steps);
    }
}
