package org.haulberg.model.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.util.Locale;

/** The stretches into which people cut the calendar, from short to long. A week begins on Monday. */
public enum CalendarUnit {
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    MONTH(ChronoUnit.MONTHS),
    QUARTER(IsoFields.QUARTER_YEARS),
    YEAR(ChronoUnit.YEARS);

    private final TemporalUnit length;

    CalendarUnit(TemporalUnit length) {
        this.length = length;
    }

    /** The first day of the stretch that holds a date. */
    public LocalDate startOf(LocalDate date) {
        return switch (this) {
            case DAY -> date;
            case WEEK -> date.with(DayOfWeek.MONDAY);
            case MONTH -> date.withDayOfMonth(1);
            case QUARTER -> date.with(IsoFields.DAY_OF_QUARTER, 1);
            case YEAR -> date.withDayOfYear(1);
        };
    }

    /** The date so many stretches later. */
    public LocalDate plus(LocalDate date, long count) {
        return date.plus(count, length);
    }

    /** How many stretches the one that holds {@code to} lies after the one that holds {@code from}. */
    public long between(LocalDate from, LocalDate to) {
        return length.between(startOf(from), startOf(to));
    }

    /** The word for it, such as "month", which is also a scenario's unit of time. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
