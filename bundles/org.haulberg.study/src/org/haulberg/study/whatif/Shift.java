package org.haulberg.study.whatif;

/**
 * One figure before and after a change. A side on which it does not exist is NaN.
 *
 * @param before its value in the baseline
 * @param after  its value in the variant
 */
public record Shift(double before, double after) {
    /** Two solves that differ by less than this share differ by rounding only. */
    private static final double NOISE = 1e-7;

    private static final double LEAST_MOVE = 1e-4;

    /** The rise; 0 if it is mere rounding, and NaN unless both sides exist. */
    public double change() {
        return Math.abs(after - before) <= NOISE * Math.abs(before) ? 0 : after - before;
    }

    /** The rise as a share of the first value's size; not finite if that is 0. */
    public double share() {
        return change() / Math.abs(before);
    }

    /** Whether the change is large enough to speak of. A plan that is proved to 1e-6 can be off by less. */
    public boolean moves() {
        return Math.abs(change()) > LEAST_MOVE * Math.abs(before);
    }

    /** This shift with 0 for a side that does not exist, as suits an amount. */
    public Shift fromNothing() {
        return new Shift(Double.isNaN(before) ? 0 : before, Double.isNaN(after) ? 0 : after);
    }
}
