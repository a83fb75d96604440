package org.haulberg.model.dates;

import java.util.Locale;

/** The ways to read a date such as 03/04/05. */
public enum DateOrder {
    /** 3 April 2005. */
    DAY_FIRST,
    /** 4 March 2005. */
    MONTH_FIRST,
    /** 5 April 2003. */
    YEAR_FIRST;

    /** The word for it, such as "day-first". */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
