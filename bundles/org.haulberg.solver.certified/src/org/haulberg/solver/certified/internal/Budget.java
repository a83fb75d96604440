package org.haulberg.solver.certified.internal;

import org.haulberg.game.solver.Progress;

/** What one solve may spend: its time and threads, for as long as the user wants the result. */
public final class Budget {
    private final long started;
    private final double seconds;
    private final int threads;
    private final Progress progress;

    /** A budget whose time runs from now. */
    public Budget(double seconds, int threads, Progress progress) {
        started = System.nanoTime();
        this.seconds = seconds;
        this.threads = threads;
        this.progress = progress;
    }

    /** A short extension from now, to turn what a search found into a plan after its time has run out. */
    public Budget grace() {
        return new Budget(Math.max(seconds - elapsed(), 0) + Math.min(0.1 * seconds, 1), threads, progress);
    }

    /** Whether the time is up. */
    public boolean expired() {
        return elapsed() >= seconds;
    }

    /** Throws if the user no longer wants the result. */
    public void checkCancelled() {
        progress.checkCancelled();
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    private double elapsed() {
        return (System.nanoTime() - started) * 1e-9;
    }
}
