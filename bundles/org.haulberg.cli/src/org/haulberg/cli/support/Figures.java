package org.haulberg.cli.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for columns on a terminal: ASCII, the same in every locale, and without the start-up cost of a Formatter. */
public final class Figures {
    static final String MISSING = "-";

    private static final int DIGITS = 5;
    private static final int MOST_DECIMALS = 12;

    private Figures() {}

    /** The decimals that show five digits of the largest number in a column. */
    public static int decimalsFor(double largest) {
        int whole = largest == 0 ? DIGITS : (int) Math.floor(Math.log10(Math.abs(largest))) + 1;
        return Math.max(0, Math.min(MOST_DECIMALS, DIGITS - whole));
    }

    /** At least five digits, with commas between thousands. */
    public static String amount(double value) {
        return fixed(value, decimalsFor(value));
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (rounded.signum() < 0 ? text.insert(0, '-') : text).toString();
    }

    /** A gap or a residual to two digits, such as {@code 3.2e-7}. */
    public static String ratio(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(2)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 3
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String seconds(double value) {
        return fixed(value, value < 1 ? 3 : value < 10 ? 2 : 1) + " s";
    }
}
