package org.haulberg.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.haulberg.game.solver.Progress;
import org.haulberg.model.InputException;
import org.haulberg.model.Periods;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** Makes the runs of a plan that its folder's log lacks, several at a time, and adds each to the log as it ends. */
public final class StudyRunner {
    /** A generous guess at what a solve holds for each lane, carrier and period. */
    private static final long BYTES_PER_VOLUME = 120;

    private final StudyPlan plan;
    private final RunLog log;
    private final StudyMonitor monitor;
    private final Run[] runs;
    private final int[] missing;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile boolean interrupted;
    private int finished;

    private StudyRunner(StudyPlan plan, RunLog log, StudyMonitor monitor) {
        this.plan = plan;
        this.log = log;
        this.monitor = monitor;
        runs = runs(plan, log.contents());
        missing = IntStream.range(0, runs.length)
                .filter(run -> runs[run].status() == RunStatus.PENDING || runs[run].status() == RunStatus.FAILED)
                .toArray();
        finished = runs.length - missing.length;
    }

    /**
     * Runs or resumes a study. If it is cancelled, the runs not made are {@link RunStatus#PENDING} in the result.
     *
     * @param restart whether to make all runs again, whatever the log holds
     */
    public static StudyResult run(StudyPlan plan, Path folder, int threads, boolean restart, StudyMonitor monitor)
            throws IOException, InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "", "this is a file; a study's results need a folder");
        }
        Files.createDirectories(folder);
        try (RunLog log = RunLog.open(folder, plan, restart)) {
            var runner = new StudyRunner(plan, log, monitor);
            runner.announce();
            runner.work(threads);
            return new StudyResult(plan, Arrays.asList(runner.runs), "");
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

    private void announce() {
        if (!log.contents().notice().isEmpty()) {
            monitor.notice(log.contents().notice() + " Starting again.");
        } else if (finished > 0) {
            monitor.notice("Resuming: " + finished + " of " + runs.length + " runs are done already.");
        }
        monitor.advanced(finished, runs.length);
    }

    private void work(int threads) throws IOException {
        int count = Math.min(missing.length, Math.min(threads, fitInMemory(plan.baseline())));
        List<Thread> workers = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            var worker = new Thread(() -> takeRuns(threads / count), "Haulberg study " + number);
            worker.setDaemon(true);
            worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
            workers.add(worker);
            worker.start();
        }
        workers.forEach(this::await);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure.get() instanceof IOException unwritten) {
            throw unwritten;
        }
        if (failure.get() != null) {
            throw new IllegalStateException(failure.get());
        }
    }

    private void takeRuns(int solverThreads) {
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return interrupted || failure.get() != null || monitor.isCancelled();
            }
        };
        for (int turn = next.getAndIncrement();
                turn < missing.length && !progress.isCancelled();
                turn = next.getAndIncrement()) {
            int run = missing[turn];
            try {
                runs[run] = RunSolver.make(plan, run, solverThreads, progress);
                log.add(plan.key(run), runs[run]);
                advance();
            } catch (CancellationException cancelled) {
                return;
            } catch (IOException unwritten) {
                failure.compareAndSet(null, unwritten);
            }
        }
    }

    private synchronized void advance() {
        monitor.advanced(++finished, runs.length);
    }

    private void await(Thread worker) {
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException stop) {
                interrupted = true;
            }
        }
    }

    /** How many solves of this size the heap can hold at once. Spare cores then go to the solver instead. */
    private static int fitInMemory(Scenario scenario) {
        boolean listedOnly = scenario.getMarketRule() == RuleKind.TENDER
                && scenario.getNetwork().getArcs().isEmpty();
        long bids = listedOnly
                ? scenario.getLaneCosts().size()
                : (long) scenario.getPlants().size()
                        * scenario.getMarkets().size()
                        * scenario.getCarriers().size();
        long volumes = bids * Periods.count(scenario.getHorizon());
        long fit = Runtime.getRuntime().maxMemory() / Math.max(1 << 20, volumes * BYTES_PER_VOLUME);
        return (int) Math.max(1, Math.min(fit, Integer.MAX_VALUE));
    }
}
