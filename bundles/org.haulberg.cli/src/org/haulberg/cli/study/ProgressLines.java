package org.haulberg.cli.study;

import java.io.PrintWriter;
import org.haulberg.figures.Numbers;
import org.haulberg.study.run.StudyMonitor;

/** Tells how far a study is every few seconds and, if the user stops it, that nothing is lost. */
final class ProgressLines implements StudyMonitor, AutoCloseable {
    private static final double QUIET_SECONDS = 2;

    private final PrintWriter err;
    private final Thread farewell = new Thread(this::stopped);
    private long start;
    private double nextLine = QUIET_SECONDS;
    private int calls;
    private int atStart;
    private volatile String count = "no";

    ProgressLines(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(farewell);
    }

    @Override
    public void notice(String sentence) {
        err.println(sentence);
        err.flush();
    }

    @Override
    public void advanced(int finished, int total) {
        count = finished + " of " + total;
        if (calls++ < 2) {
            // The pace counts from the first new run, since the wait for a cluster says nothing of it.
            atStart = finished;
            start = System.nanoTime();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (seconds >= nextLine && finished > atStart && finished < total) {
            nextLine = seconds + Math.max(QUIET_SECONDS, seconds / 10);
            double left = seconds / (finished - atStart) * (total - finished);
            notice(count + " runs done, about "
                    + (left < 120
                            ? Numbers.amount(Math.ceil(left)) + " s"
                            : Numbers.amount(Math.rint(left / 60)) + " min")
                    + " left");
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(farewell);
        } catch (IllegalStateException alreadyStopping) {
            // The hook is running.
        }
    }

    private void stopped() {
        notice("Stopped with " + count + " runs done. Give the same command again to resume.");
    }
}
