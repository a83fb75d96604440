package org.haulberg.io.internal.cells;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Spells a number with the fewest digits that read back exactly, the same in every locale and Java version. */
public final class NumberText {
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-9;

    private NumberText() {}

    public static String of(double value) {
        double size = Math.abs(value);
        if (size < LARGEST_PLAIN && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String text = NumberOutput.toString(value, true);
        if (text.indexOf('E') >= 0 && size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text;
    }
}
