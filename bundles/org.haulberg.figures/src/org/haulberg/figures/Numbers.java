package org.haulberg.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes numbers for people to read: on the terminal, in reports and in the workbench, the same way in every locale. A
 * missing number (NaN) is a dash. It uses no Formatter, whose start-up would slow every command.
 */
public final class Numbers {
    /** Stands for a number that does not apply. */
    public static final String MISSING = "–";

    private static final String[] SUFFIXES = {"", "k", "M", "bn", "tn"};
    private static final int COLUMN_DIGITS = 5;
    private static final int MOST_DECIMALS = 12;

    private Numbers() {}

    /** A number on its own: whole from 1,000 up, four significant digits below: {@code 64,848,723} or {@code 3.142}. */
    public static String amount(double value) {
        return Math.abs(value) >= 1000 && Math.abs(value) < 1e18 ? fixed(value, 0) : significant(value, 4);
    }

    /** An {@link #amount} that always has a sign, unless it is zero. */
    public static String change(double value) {
        return (value > 0 ? "+" : "") + amount(value);
    }

    /** The decimals that a column of numbers has in common: those that show five digits of its largest. */
    public static int decimalsFor(double... column) {
        double largest = largest(column);
        int whole = largest == 0 ? COLUMN_DIGITS : (int) Math.floor(Math.log10(largest)) + 1;
        return Math.max(0, Math.min(MOST_DECIMALS, COLUMN_DIGITS - whole));
    }

    /** The size of the largest finite number, or 0. */
    public static double largest(double... values) {
        double largest = 0;
        for (double value : values) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
        }
        return largest;
    }

    /** Exactly so many decimals, with commas between thousands. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (rounded.signum() < 0 ? text.insert(0, '-') : text).toString();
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
        return (Math.abs(percent) < 0.1 ? significant(percent, 2) : fixed(percent, 1)) + "%";
    }

    /** A {@link #percent} that always has a sign, unless it is zero. */
    public static String percentChange(double share) {
        return (share >= 1e-8 && Double.isFinite(share) ? "+" : "") + percent(share);
    }

    /** A gap or a residual, to two digits: {@code 3.2e-7}. */
    public static String ratio(double value) {
        return significant(value, 2);
    }

    /** A time, with its unit. */
    public static String seconds(double value) {
        return fixed(value, value < 1 ? 3 : value < 10 ? 2 : 1) + " s";
    }

    /** A count and its noun, which gains an s in the plural: {@code 1,790 markets}. */
    public static String count(long count, String noun) {
        return fixed(count, 0) + ' ' + noun + (count == 1 ? "" : "s");
    }

    /** Up to the given number of significant digits, with an exponent only for the very large and very small. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= 15 || exponent < -4
                ? rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : rounded.toPlainString();
    }
}
