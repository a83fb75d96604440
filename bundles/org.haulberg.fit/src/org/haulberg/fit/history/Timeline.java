package org.haulberg.fit.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateSpan;

/** The periods of a history, from the one of its first date to the one of its last. */
final class Timeline {
    private final List<DateSpan> dates;
    private final CalendarUnit precision;
    private final CalendarUnit unit;
    private final LocalDate first;
    private final LocalDate last;
    private final int[] periodOfDate;

    Timeline(History.Rows rows, Optional<CalendarUnit> chosen, Place source) throws InputException {
        dates = rows.dates();
        precision = dates.stream()
                .map(DateSpan::unit)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        unit = chosen.orElse(precision.compareTo(CalendarUnit.MONTH) > 0 ? precision : CalendarUnit.MONTH);
        if (precision.compareTo(unit) > 0) {
            throw source.refuse("some of its dates name only the " + precision.word() + ", so a period cannot be a "
                    + unit.word() + "; choose a longer one with --period");
        }
        first = rows.firstDate();
        last = rows.lastDate();
        if (Limits.PERIODS.exceededBy(count())) {
            throw source.refuse("its dates run from " + first + " to " + last + ", which makes more than "
                    + Limits.PERIODS.max() + " periods; mend a stray date, or choose a longer period with --period");
        }
        periodOfDate = numbered(unit);
    }

    CalendarUnit unit() {
        return unit;
    }

    /** The longest stretch that a date names. */
    CalendarUnit precision() {
        return precision;
    }

    /** Whether no date tells a day: each names a longer stretch, or is the first or the last day of a month. */
    boolean namesOnlyPeriods() {
        return dates.stream()
                .filter(date -> date.unit() == CalendarUnit.DAY)
                .map(DateSpan::start)
                .allMatch(day -> day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth());
    }

    int count() {
        return (int) unit.between(first, last) + 1;
    }

    /** The first day of a period. */
    LocalDate start(int period) {
        return unit.plus(unit.startOf(first), period);
    }

    int period(int date) {
        return periodOfDate[date];
    }

    /** The periods that have shipments, in order. */
    int[] busyPeriods() {
        return IntStream.of(periodOfDate).distinct().sorted().toArray();
    }

    /** For each date, how many units it lies after the first. */
    int[] numbered(CalendarUnit by) {
        return dates.stream()
                .mapToInt(date -> (int) by.between(first, date.start()))
                .toArray();
    }
}
