package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.io.Overwrite;
import org.haulberg.io.OverwriteException;
import org.haulberg.model.InputException;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.analysis.StudyTables;
import org.haulberg.study.run.RunExecutor;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;
import org.haulberg.study.spark.SparkException;
import org.haulberg.ui.internal.Ui;

/** Runs a study in the background, into the same folder and files as {@code haulberg study}. */
final class StudyJob extends Job {
    private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

    private final String text;
    private final Path file;
    private final boolean restart;
    private final RunBar bar;
    private final RunExecutor executor;
    private final Consumer<String> failure;

    /** The bar says where to run and shows the progress. The listener is called on the UI thread. */
    StudyJob(String text, Path file, boolean restart, RunBar bar, Consumer<String> failure) {
        super("Running " + file.getFileName());
        this.text = text;
        this.file = file;
        this.restart = restart;
        this.bar = bar;
        executor = bar.executor();
        this.failure = failure;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            StudyPlan plan = StudyPreview.plan(text, file);
            Path folder = StudyFolder.beside(file);
            monitor.beginTask(getName(), plan.size());
            StudyResult result = StudyRunner.run(plan, folder, executor, restart, new JobMonitor(monitor));
            StudyFolder.write(plan, StudyTables.of(result), folder, Overwrite.OWN);
        } catch (OverwriteException inTheWay) {
            Ui.later(() -> failure.accept("The runs are kept, but their CSV files were not written, because "
                    + inTheWay.problems().get(0).file()
                    + " has been edited or is not Haulberg's. Move it away and run again."));
        } catch (SparkException stopped) {
            Ui.later(() -> failure.accept(stopped.getMessage()));
        } catch (InputException | IOException problem) {
            Ui.later(() -> failure.accept("Cannot run: " + String.join("; ", StudyPreview.errors(problem, file))));
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** Passes progress on, a few times a second. */
    private final class JobMonitor implements StudyMonitor {
        private final IProgressMonitor monitor;
        private long lastUpdate = System.nanoTime() - NANOS_BETWEEN_UPDATES;
        private int told;

        JobMonitor(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }

        @Override
        public void notice(String sentence) {
            Ui.later(() -> bar.notice(sentence));
        }

        @Override
        public void advanced(int finished, int total) {
            if (System.nanoTime() - lastUpdate >= NANOS_BETWEEN_UPDATES) {
                lastUpdate = System.nanoTime();
                monitor.worked(finished - told);
                told = finished;
                Ui.later(() -> bar.progress(finished, total));
            }
        }
    }
}
