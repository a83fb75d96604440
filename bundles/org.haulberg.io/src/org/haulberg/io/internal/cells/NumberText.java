package org.haulberg.io.internal.cells;

import java.math.BigDecimal;
import org.haulberg.model.text.Numbers;

/** A number in a table: the digits of {@link Numbers#format}, plain down to 1e-9 and otherwise as in 1.0E20. */
public final class NumberText {
    private static final int LEAST_PLAIN_EXPONENT = -9;

    private NumberText() {}

    public static String of(double value) {
        String text = Numbers.format(value);
        int mark = text.indexOf('e');
        if (mark < 0) {
            return text;
        }
        int exponent = Integer.parseInt(text.substring(mark + 1));
        if (exponent < 0 && exponent >= LEAST_PLAIN_EXPONENT) {
            return new BigDecimal(text).toPlainString();
        }
        return text.substring(0, mark) + (text.contains(".") ? "E" : ".0E") + exponent;
    }
}
