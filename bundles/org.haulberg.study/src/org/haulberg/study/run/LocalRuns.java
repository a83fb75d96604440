package org.haulberg.study.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.haulberg.game.solver.Progress;
import org.haulberg.model.Periods;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** Makes runs on this process's threads, as many at a time as there are cores and the heap can hold. */
final class LocalRuns {
    /** A generous guess at what a solve holds for each lane, carrier and period. */
    private static final long BYTES_PER_VOLUME = 120;

    private final PendingRuns pending;
    private final int[] missing;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile boolean interrupted;

    LocalRuns(PendingRuns pending) {
        this.pending = pending;
        missing = pending.numbers();
    }

    void make(int threads) throws IOException {
        int count = Math.min(
                missing.length, Math.min(threads, fitInMemory(pending.plan().baseline())));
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
                return interrupted || failure.get() != null || pending.monitor().isCancelled();
            }
        };
        for (int turn = next.getAndIncrement();
                turn < missing.length && !progress.isCancelled();
                turn = next.getAndIncrement()) {
            int run = missing[turn];
            try {
                pending.add(run, RunSolver.make(pending.plan(), run, solverThreads, progress));
            } catch (CancellationException cancelled) {
                return;
            } catch (IOException unwritten) {
                failure.compareAndSet(null, unwritten);
            }
        }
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
    static int fitInMemory(Scenario scenario) {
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
