package org.haulberg.game.run;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;

/** The progress that a solver is given. It records the iterations, and falls silent once the solve is over. */
final class ProgressRecorder implements Progress {
    /** Beyond this many iterations every second one is dropped, so that a chatty solver cannot fill the memory. */
    static final int MOST_ITERATIONS = 10_000;

    private final Progress listener;
    private List<Iteration> kept = new ArrayList<>();
    private Iteration latest;
    private long seen;
    private long stride = 1;
    private volatile boolean closed;

    ProgressRecorder(Progress listener) {
        this.listener = listener;
    }

    @Override
    public boolean isCancelled() {
        return closed || listener.isCancelled();
    }

    @Override
    public void stage(String description) {
        if (!closed && description != null) {
            listener.stage(description);
        }
    }

    @Override
    public void iteration(Iteration reported) {
        if (!closed && reported != null) {
            Iteration iteration =
                    new Iteration(finite(reported.value()), finite(reported.bound()), finite(reported.penalty()));
            keep(iteration);
            listener.iteration(iteration);
        }
    }

    /** Tells the solver to stop, and passes on nothing more. */
    void close() {
        closed = true;
    }

    /** The iterations, thinned evenly if there were very many, always with the first and the last. */
    synchronized List<Iteration> iterations() {
        List<Iteration> all = new ArrayList<>(kept);
        if (seen > 0 && (seen - 1) % stride != 0) {
            all.add(latest);
        }
        return all;
    }

    private synchronized void keep(Iteration iteration) {
        latest = iteration;
        if (seen++ % stride != 0) {
            return;
        }
        if (kept.size() == MOST_ITERATIONS) {
            List<Iteration> half = new ArrayList<>();
            for (int index = 0; index < kept.size(); index += 2) {
                half.add(kept.get(index));
            }
            kept = half;
            stride *= 2;
        }
        kept.add(iteration);
    }

    private static double finite(double figure) {
        return Double.isFinite(figure) ? figure : Double.NaN;
    }
}
