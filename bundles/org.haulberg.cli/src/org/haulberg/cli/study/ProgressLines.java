package org.haulberg.cli.study;

import java.io.PrintWriter;
import org.haulberg.figures.Numbers;
import org.haulberg.study.run.StudyMonitor;

/** Tells how far a study is every few seconds and, if the user stops it, that nothing is lost. */
final class ProgressLines implements StudyMonitor, AutoCloseable {
    private static final double QUIET_SECONDS = 2;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final Thread farewell = new Thread(this::stopped);
    private double nextLine = QUIET_SECONDS;
    private int atStart = -1;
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
        atStart = atStart < 0 ? finished : atStart;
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
