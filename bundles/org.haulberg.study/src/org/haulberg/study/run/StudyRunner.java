package org.haulberg.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.haulberg.model.InputException;

/** Has the runs of a plan made that its folder's log lacks, and adds each to the log as it ends. */
public final class StudyRunner {
    private StudyRunner() {}

    /** Runs or resumes a study in this process, on so many cores. */
    public static StudyResult run(StudyPlan plan, Path folder, int threads, boolean restart, StudyMonitor monitor)
            throws IOException, InputException {
        return run(plan, folder, RunExecutor.local(threads), restart, monitor);
    }

    /**
     * Runs or resumes a study. If it is cancelled, the runs not made are {@link RunStatus#PENDING} in the result. If the
     * executor fails before its first run, the log is left as it was.
     *
     * @param restart whether to make all runs again, whatever the log holds
     */
    public static StudyResult run(
            StudyPlan plan, Path folder, RunExecutor executor, boolean restart, StudyMonitor monitor)
            throws IOException, InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "", "this is a file; a study's results need a folder");
        }
        Files.createDirectories(folder);
        try (RunLog log = RunLog.open(folder, plan, restart)) {
            Run[] runs = runs(plan, log.contents());
            var pending = new PendingRuns(plan, folder, log, monitor, runs);
            announce(log.contents(), runs.length - pending.count(), runs.length, monitor);
            if (pending.count() > 0) {
                executor.make(pending);
            }
            log.begin();
            return new StudyResult(plan, Arrays.asList(runs), "");
        }
    }

    /** The runs that the folder already holds for the plan. Nothing is solved or written. */
    public static StudyResult stored(StudyPlan plan, Path folder) throws IOException, InputException {
        LogContents contents = RunLog.read(folder, plan);
        return new StudyResult(plan, Arrays.asList(runs(plan, contents)), contents.notice());
    }

    private static Run[] runs(StudyPlan plan, LogContents log) {
        Run[] runs = new Run[plan.size()];
        Arrays.setAll(
                runs, run -> log.runs().isEmpty() ? Run.PENDING : log.runs().getOrDefault(plan.key(run), Run.PENDING));
        return runs;
    }

    private static void announce(LogContents log, int finished, int total, StudyMonitor monitor) {
        if (!log.notice().isEmpty()) {
            monitor.notice(log.notice() + " Starting again.");
        } else if (finished > 0) {
            monitor.notice("Resuming: " + finished + " of " + total + " runs are done already.");
        }
        monitor.advanced(finished, total);
    }
}
