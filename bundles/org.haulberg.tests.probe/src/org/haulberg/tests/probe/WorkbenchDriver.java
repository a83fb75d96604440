package org.haulberg.tests.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;

/** Works a workbench from another thread, so that its own event loop runs as it does for a user. */
final class WorkbenchDriver {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(10);
    private static final long POLL_MILLIS = 50;

    /** Longer than the pauses after which the workbench follows up an edit. */
    private static final int QUIET_POLLS = 24;

    final Display display = PlatformUI.getWorkbench().getDisplay();

    /** A measurement, which notes its figures. */
    interface Measurement {
        void run(WorkbenchDriver driver, Properties measured) throws Exception;
    }

    /** Runs a measurement on a thread of its own, stores its figures or its {@code error}, and closes the workbench. */
    static void start(Path report, Measurement measurement) {
        new Thread(() -> new WorkbenchDriver().measure(report, measurement), "Probe").start();
    }

    private void measure(Path report, Measurement measurement) {
        var measured = new Properties();
        try {
            measurement.run(this, measured);
        } catch (Exception failure) {
            measured.setProperty("error", failure.toString());
        }
        try (var out = Files.newOutputStream(report)) {
            measured.store(out, null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            display.asyncExec(() -> {
                page().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    /** Runs work on the UI thread, and waits for its answer. */
    <T> T call(Callable<T> work) throws Exception {
        var task = new FutureTask<>(work);
        display.asyncExec(task);
        return task.get();
    }

    /** Opens a scenario, and waits until it is loaded. */
    void open(Path file) throws Exception {
        call(() -> WorkspaceFiles.open(page(), file).orElseThrow());
        await(() -> Sessions.active(page())
                .filter(session -> file.endsWith(session.name()))
                .isPresent());
    }

    /** Waits for the active editor's result, and for all that follows. */
    void awaitResult() throws Exception {
        await(() -> Sessions.active(page()).flatMap(ScenarioSession::result).isPresent());
        awaitQuiet();
    }

    /** Runs a command as its key does in the active editor. */
    void command(String id) throws Exception {
        call(() -> {
            page().getActiveEditor().setFocus();
            return page().getActiveEditor()
                    .getSite()
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
        });
    }

    /** Waits until a condition, which is tested on the UI thread, holds. */
    void await(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!call(condition)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("The workbench did not finish.");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Waits until no job has run for a while. */
    void awaitQuiet() throws Exception {
        int[] quiet = {0};
        await(() -> {
            boolean busy = Arrays.stream(Job.getJobManager().find(null))
                    .anyMatch(job ->
                            job.getState() == Job.RUNNING && !job.getName().startsWith("Watching"));
            quiet[0] = busy ? 0 : quiet[0] + 1;
            return quiet[0] >= QUIET_POLLS;
        });
    }

    /** The window's page. Call it on the UI thread. */
    IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
}
