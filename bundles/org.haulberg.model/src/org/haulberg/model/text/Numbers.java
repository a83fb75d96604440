package org.haulberg.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers as text: the same in every locale and Java release. */
public final class Numbers {
    /** Decimals of up to this many digits all survive the trip through a double. */
    private static final int SAFE_DIGITS = 15;

    private static final int LEAST_PLAIN_EXPONENT = -7;

    private Numbers() {}

    /** The shortest decimal that reads back as the same value, such as {@code 3000}, {@code 0.1} or {@code 2e23}. */
    public static String format(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        if (ShortDigits.covers(value)) {
            return ShortDigits.of(value);
        }
        String java = Double.toString(value);
        if (!Double.isFinite(value) || java.length() <= SAFE_DIGITS && java.indexOf('E') < 0) {
            return java;
        }
        BigDecimal shortest = shortest(value);
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < SAFE_DIGITS) {
            return shortest.toPlainString();
        }
        return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Reads a finite decimal with a point and an optional exponent. Space around it is ignored. */
    public static OptionalDouble parse(String text) {
        String number = text.strip();
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
                return OptionalDouble.empty();
            }
        }
        try {
            double value = Double.parseDouble(number);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** A computed number without the noise in its last digits: 0.3 for 0.1 times 3. */
    public static double tidy(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(SAFE_DIGITS)).doubleValue()
                : value;
    }

    /** Before Java 19, {@link Double#toString} can give more digits than are needed. */
    private static BigDecimal shortest(double value) {
        var exact = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(rounded.toString()) == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
