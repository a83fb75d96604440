package org.haulberg.model.numbers;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Which of point and comma is the decimal mark; the other separates thousands. */
public enum Notation {
    /** As in 1,234.5. */
    DECIMAL_POINT,
    /** As in 1.234,5. */
    DECIMAL_COMMA;

    /** How a locale writes numbers. */
    public static Notation of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? DECIMAL_COMMA : DECIMAL_POINT;
    }
}
