package org.haulberg.model.dates;

import java.time.LocalDate;

/**
 * The day, week, month, quarter or year that a text names.
 *
 * @param start its first day, which lies in {@link #ANY_YEAR} for a month or a quarter that names no year
 * @param unit how long it is
 */
public record DateSpan(LocalDate start, CalendarUnit unit) {
    /** The year of "Jan" and "Q3". */
    public static final int ANY_YEAR = 1;

    /** Whether the text named a year. */
    public boolean hasYear() {
        return start.getYear() != ANY_YEAR;
    }

    /** Its last day. */
    public LocalDate end() {
        return unit.plus(start, 1).minusDays(1);
    }
}
