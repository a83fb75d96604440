package org.haulberg.fit.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Keeps the rounding errors of sums out of scenarios, where 1068.1000000000001 would be read by people. */
public final class Digits {
    private Digits() {}

    /** A value with so many significant digits. */
    public static double rounded(double value, int digits) {
        return value == Math.rint(value)
                ? value
                : new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
