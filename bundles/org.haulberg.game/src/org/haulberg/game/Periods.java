package org.haulberg.game;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;

/** The horizon, cut into periods that count from 0. */
public final class Periods {
    private final double start;
    private final double step;
    private final double[] weights;
    private final double[] spans;
    /** Null if the periods have no dates. */
    private final PeriodCalendar calendar;

    private Periods(Periods undated, PeriodCalendar calendar) {
        start = undated.start;
        step = undated.step;
        weights = undated.weights;
        spans = undated.spans;
        this.calendar = calendar;
    }

    private Periods(double start, double end, double step, double discountRate, boolean paper) {
        double steps = (end - start) / step;
        long whole = Math.round(steps);
        if (!(step > 0) || whole < 1 || whole >= Integer.MAX_VALUE || Math.abs(steps - whole) > 1e-6 * whole) {
            throw new IllegalArgumentException(
                    "The step " + step + " does not divide the horizon from " + start + " to " + end + ".");
        }
        this.start = start;
        this.step = step;
        calendar = null;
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

    /** Whether {@link #withCalendar} knows a unit of time: day, week, month, quarter or year, or their plurals. */
    public static boolean isCalendarUnit(String timeUnit) {
        return timeUnit != null
                && PeriodCalendar.of(LocalDate.EPOCH, timeUnit, 1).isPresent();
    }

    /**
     * These periods with dates, which change no figure.
     *
     * @param firstDay the day on which period 0 begins
     * @throws IllegalArgumentException unless the unit {@linkplain #isCalendarUnit is a calendar's}
     */
    public Periods withCalendar(LocalDate firstDay, String timeUnit) {
        if (!isCalendarUnit(timeUnit)) {
            throw new IllegalArgumentException("A start date needs a unit of time of day, week, month, quarter or"
                    + " year, not \"" + timeUnit + "\".");
        }
        PeriodCalendar dates = PeriodCalendar.of(firstDay, timeUnit, step).orElseThrow();
        try {
            dates.date(count());
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException("The horizon ends beyond any calendar.", e);
        }
        return new Periods(this, dates);
    }

    /** The day on which a period begins, or for {@link #count} the day after the last; empty without a calendar. */
    public Optional<LocalDate> date(int period) {
        return calendar == null ? Optional.empty() : Optional.of(calendar.date(period));
    }

    /** A period as users read it: "period 6", or with a calendar "Jul 2027", "Q3 2027", "2027" or "2027-07-05". */
    public String label(int period) {
        return calendar == null ? "period ".concat(Integer.toString(period)) : calendar.label(period);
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
