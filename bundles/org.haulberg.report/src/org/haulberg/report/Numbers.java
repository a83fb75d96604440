package org.haulberg.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people to read, the same way in every locale. A missing number (NaN) is a dash. */
public final class Numbers {
    private static final String MISSING = "–";
    private static final String[] SUFFIXES = {"", "k", "M", "bn", "tn"};

    private Numbers() {}

    /** Whole units from 1,000 up, four significant digits below: {@code 64,848,723} or {@code 3.142}. */
    public static String amount(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        return Math.abs(value) >= 1000 && Math.abs(value) < 1e18
                ? String.format(Locale.ROOT, "%,.0f", value)
                : significant(value, 4);
    }

    /** An {@link #amount} that always has a sign, unless it is zero. */
    public static String change(double value) {
        return (value > 0 ? "+" : "") + amount(value);
    }

    /** Up to the given number of significant digits, with a suffix for thousands: {@code 64.8M}. */
    public static String compact(double value, int digits) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        double scaled = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
        int suffix = 0;
        while (Math.abs(scaled) >= 1000 && suffix < SUFFIXES.length - 1) {
            scaled /= 1000;
            suffix++;
        }
        return significant(scaled, digits) + SUFFIXES[suffix];
    }

    /** A share as a percentage with one decimal, or two significant digits if that would hide it. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return MISSING;
        }
        double percent = 100 * share;
        if (Math.abs(percent) < 1e-6) {
            return "0%";
        }
        return (Math.abs(percent) < 0.1 ? significant(percent, 2) : String.format(Locale.ROOT, "%,.1f", percent)) + "%";
    }

    /** A {@link #percent} that always has a sign, unless it is zero. */
    public static String percentChange(double share) {
        return (share >= 1e-8 && Double.isFinite(share) ? "+" : "") + percent(share);
    }

    /** Up to the given number of significant digits, with an exponent only for the very large and very small. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        double size = Math.abs(value);
        boolean extreme = size >= 1e15 || size > 0 && size < 1e-4;
        return extreme
                ? String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
                : rounded.toPlainString();
    }
}
