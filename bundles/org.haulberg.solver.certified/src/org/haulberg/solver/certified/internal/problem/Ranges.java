package org.haulberg.solver.certified.internal.problem;

/** For each cell of a window, the range of its curve that is still open. Branching and polishing narrow it. */
public final class Ranges {
    private final Window window;
    private final Curve[] curves;
    private final double[] low;
    private final double[] high;
    private final long[] changes;

    /** All of every curve. */
    public Ranges(Window window, int threads) {
        this.window = window;
        curves = new Curve[window.cells()];
        low = new double[curves.length];
        high = new double[curves.length];
        changes = new long[window.periods()];
        window.forEachPeriod(threads, this::reset);
    }

    /** Opens all of every curve again. */
    public void reset() {
        for (int period = 0; period < window.periods(); period++) {
            reset(period);
        }
    }

    private void reset(int period) {
        for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
            Curve curve = window.curve(cell);
            set(cell, curve, 0, curve.end());
        }
    }

    /** Leaves only a range open, which must have some length. */
    public void set(int cell, double from, double to) {
        low[cell] = from;
        high[cell] = to;
        changes[cell / window.markets()]++;
    }

    /** Leaves only a range open, on a stand-in for the cell's curve. */
    public void set(int cell, Curve curve, double from, double to) {
        curves[cell] = curve;
        set(cell, from, to);
    }

    /** How often a period's ranges have been set. */
    public long changes(int period) {
        return changes[period];
    }

    /** The cell's curve or its stand-in. */
    public Curve curve(int cell) {
        return curves[cell];
    }

    /** Where the open range starts. */
    public double low(int cell) {
        return low[cell];
    }

    /** Where the open range ends. */
    public double high(int cell) {
        return high[cell];
    }
}
