package org.haulberg.ui.internal.table;

import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;

/** A figure's difference from an earlier value, as the views show it. */
public final class ChangeText {

    private ChangeText() {}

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
