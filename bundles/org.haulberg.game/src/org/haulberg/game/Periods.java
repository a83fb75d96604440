package org.haulberg.game;

/** The horizon, cut into periods that count from 0. */
public final class Periods {
    private final double start;
    private final double step;
    private final double[] weights;
    private final double[] spans;

    private Periods(double start, double end, double step, double discountRate, boolean paper) {
        double steps = (end - start) / step;
        long whole = Math.round(steps);
        if (!(step > 0) || whole < 1 || whole >= Integer.MAX_VALUE || Math.abs(steps - whole) > 1e-6 * whole) {
            throw new IllegalArgumentException(
                    "The step " + step + " does not divide the horizon from " + start + " to " + end + ".");
        }
        this.start = start;
        this.step = step;
        weights = new double[(int) whole + (paper ? 1 : 0)];
        spans = new double[weights.length];
        for (int z = 0; z < weights.length; z++) {
            weights[z] = StrictMath.exp(-discountRate * step * z) * (paper ? 1 : step);
            spans[z] = paper ? Math.min(z, 1) : step;
            if (!(weights[z] > 1e-100 && weights[z] < 1e100)) {
                throw new IllegalArgumentException("The discount rate " + discountRate + " gives period " + z
                        + " a weight of " + weights[z] + ". It is a fraction per unit of time, such as 0.05.");
            }
        }
    }

    /** Periods of one step each, which conserve goods: the {@code periods} convention. */
    public static Periods of(double start, double end, double step, double discountRate) {
        return new Periods(start, end, step, discountRate, false);
    }

    /** The {@code paper} convention: one period more, and what is sold in the first comes out of no stock. */
    public static Periods asInPaper(double start, double end, double step, double discountRate) {
        return new Periods(start, end, step, discountRate, true);
    }

    /** The number of periods. */
    public int count() {
        return weights.length;
    }

    /** The time at which a period begins. */
    public double time(int period) {
        return start + step * period;
    }

    /** The present value of a unit profit rate during a period. */
    public double weight(int period) {
        return weights[period];
    }

    /** The stock that a unit flow rate moves during a period. */
    public double span(int period) {
        return spans[period];
    }
}
