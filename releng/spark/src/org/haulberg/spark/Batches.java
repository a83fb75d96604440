package org.haulberg.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Cuts the runs into batches that take about a given time, going by the latest ones. The first batches hold one run,
 * and the last ones shrink so that all cores finish together.
 */
final class Batches {
    private static final double WEIGHT_OF_LATEST = 0.25;

    private final int[] runs;
    private final Deque<int[]> returned = new ArrayDeque<>();
    private int next;
    private double secondsPerRun = Double.NaN;

    Batches(int[] runs) {
        this.runs = runs;
    }

    boolean isEmpty() {
        return next == runs.length && returned.isEmpty();
    }

    /** Up to so many batches, each of about so many seconds. */
    List<int[]> take(int count, double seconds, int cores) {
        List<int[]> batches = new ArrayList<>();
        int timed = Double.isNaN(secondsPerRun) ? 1 : (int) Math.max(1, seconds / secondsPerRun);
        while (batches.size() < count && !isEmpty()) {
            if (returned.isEmpty()) {
                int size = Math.min(timed, Math.max(1, (runs.length - next) / (2 * cores)));
                batches.add(Arrays.copyOfRange(runs, next, next + size));
                next += size;
            } else {
                int[] rest = returned.pop();
                if (rest.length > timed) {
                    returned.push(Arrays.copyOfRange(rest, timed, rest.length));
                }
                batches.add(Arrays.copyOf(rest, Math.min(timed, rest.length)));
            }
        }
        return batches;
    }

    /** Learns that a task made the first runs of its batch in this time. The others are handed out again. */
    void finished(int[] batch, int made, double seconds) {
        if (made < batch.length) {
            returned.add(Arrays.copyOfRange(batch, made, batch.length));
        }
        double latest = seconds / Math.max(1, made);
        secondsPerRun =
                Double.isNaN(secondsPerRun) ? latest : secondsPerRun + WEIGHT_OF_LATEST * (latest - secondsPerRun);
    }
}
