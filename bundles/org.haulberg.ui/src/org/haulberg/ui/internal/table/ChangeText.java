package org.haulberg.ui.internal.table;

import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;

/** A figure's difference from an earlier value, as the views show it. */
public final class ChangeText {

    /** A difference below this share of the figure is the solver's rounding. */
    private static final double NOISE = 1e-7;

    private ChangeText() {}

    /** Returns the difference, which is 0 where it is only rounding, and NaN where one side is. */
    public static double between(double before, double now) {
        return Math.abs(now - before) <= NOISE * Math.abs(now) ? 0 : now - before;
    }

    /** Returns a difference with its sign; between shares, in percentage points. It is empty for NaN. */
    public static String of(double change, Format format) {
        if (!Double.isFinite(change)) {
            return "";
        }
        return format == Format.SHARE && change != 0
                ? Numbers.percentChange(change).replace("%", " pt")
                : Numbers.change(change);
    }
}
