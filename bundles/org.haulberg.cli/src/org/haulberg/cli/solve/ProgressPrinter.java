package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.haulberg.cli.support.Columns;
import org.haulberg.figures.Numbers;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;

/** Prints where a long run stands every few seconds, even if the solver is silent. A short run prints nothing. */
final class ProgressPrinter implements Progress, AutoCloseable, Runnable {
    private static final int FIRST_SECONDS = 2;
    private static final int LATER_SECONDS = 5;

    private final PrintWriter err;
    private final long began = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile String stage;
    private volatile Iteration latest;

    ProgressPrinter(PrintWriter err, String stage) {
        this.err = err;
        this.stage = stage;
    }

    static ProgressPrinter start(PrintWriter err, String stage) {
        ProgressPrinter progress = new ProgressPrinter(err, stage);
        Thread thread = new Thread(progress, "Haulberg progress");
        thread.setDaemon(true);
        thread.start();
        return progress;
    }

    @Override
    public void stage(String description) {
        if (!description.equals(stage)) {
            stage = description;
            latest = null;
        }
    }

    @Override
    public void iteration(Iteration iteration) {
        latest = iteration;
    }

    @Override
    public void run() {
        try {
            for (int wait = FIRST_SECONDS; !closed.await(wait, TimeUnit.SECONDS); wait = LATER_SECONDS) {
                err.println(line(Math.round((System.nanoTime() - began) / 1e9)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    String line(long seconds) {
        StringBuilder line = new StringBuilder("[" + seconds + " s] " + Columns.printable(stage));
        Iteration now = latest;
        if (now != null && !Double.isNaN(now.value())) {
            line.append(", NPV ").append(Numbers.amount(now.value()));
        }
        if (now != null && !Double.isNaN(now.bound())) {
            line.append(", bound ").append(Numbers.amount(now.bound()));
        }
        if (now != null && now.penalty() > 0) {
            line.append(", penalty ").append(Numbers.ratio(now.penalty()));
        }
        return line.toString();
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
