package org.haulberg.io.internal.scenario;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.horizon.Horizon;

/** What a horizon's calendar is likely to be, where only the dates in its tables show it. */
final class CalendarGuess {
    private static final int MONTHS = 12;
    private static final int WEEK = 7;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;
    private static final double TOLERANCE = 1e-5;

    private CalendarGuess() {}

    /** The first day of a horizon that counts in the years of the calendar, as from 2025 to 2028. */
    static Optional<LocalDate> years(Horizon horizon) {
        double start = horizon.getStart();
        return start >= FIRST_YEAR && horizon.getEnd() <= LAST_YEAR
                ? Optional.of(LocalDate.of((int) start, 1, 1).plusMonths(Math.round(start % 1 * MONTHS)))
                : Optional.empty();
    }

    /** The units of time, the likeliest first: those with which one step lasts as long as the dates suggest. */
    static List<CalendarUnit> units(Horizon horizon, Collection<DateSpan> dates) {
        List<CalendarUnit> lengths = lengths(dates);
        Stream<CalendarUnit> matching = lengths.stream()
                .flatMap(length ->
                        Stream.of(CalendarUnit.values()).filter(unit -> lasts(unit, horizon.getStep(), length)));
        return Stream.concat(matching, lengths.stream()).distinct().toList();
    }

    /** The first day of the period that holds the earliest date. */
    static LocalDate firstDay(CalendarUnit unit, double step, Collection<DateSpan> dates) {
        Optional<DateSpan> earliest =
                dates.stream().filter(DateSpan::hasYear).min(Comparator.comparing(DateSpan::start));
        if (earliest.isEmpty()) {
            return LocalDate.of(DateSpan.ANY_YEAR, firstMonth(dates), 1);
        }
        LocalDate day = earliest.get().start();
        boolean inMonths = Stream.of(CalendarUnit.MONTH, CalendarUnit.QUARTER, CalendarUnit.YEAR)
                .anyMatch(length -> lasts(unit, step, length));
        if (earliest.get().unit() != CalendarUnit.DAY || !inMonths) {
            return day;
        }
        // A date that ends a month stands for the quarter or the year that ends with it.
        boolean last = day.getDayOfMonth() == day.lengthOfMonth();
        return day.withDayOfMonth(1).minusMonths(last ? Math.round(months(unit) * step) - 1 : 0);
    }

    private static List<CalendarUnit> lengths(Collection<DateSpan> dates) {
        CalendarUnit longest = dates.stream()
                .map(DateSpan::unit)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<LocalDate> days = dates.stream().map(DateSpan::start).toList();
        if (longest != CalendarUnit.DAY) {
            return List.of(longest);
        } else if (days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
                || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())) {
            return List.of(CalendarUnit.MONTH, CalendarUnit.QUARTER, CalendarUnit.YEAR);
        }
        boolean weekly = days.stream().allMatch(day -> ChronoUnit.DAYS.between(days.get(0), day) % WEEK == 0);
        return List.of(weekly ? CalendarUnit.WEEK : CalendarUnit.DAY, CalendarUnit.MONTH);
    }

    /** Months without a year begin after their longest gap; a whole year with the first written, if they run on in order. */
    private static int firstMonth(Collection<DateSpan> dates) {
        List<Integer> months = dates.stream()
                .map(date -> date.start().getMonthValue())
                .distinct()
                .toList();
        int first = months.get(0);
        boolean inOrder = IntStream.range(1, months.size())
                .allMatch(i -> after(first, months.get(i - 1)) < after(first, months.get(i)));
        return (inOrder ? months.stream() : months.stream().sorted())
                .min(Comparator.comparingInt(start -> months.stream()
                        .mapToInt(month -> after(start, month))
                        .max()
                        .orElse(0)))
                .orElseThrow();
    }

    private static int after(int start, int month) {
        return Math.floorMod(month - start, MONTHS);
    }

    /** Whether a step of one unit lasts as long as another unit. */
    private static boolean lasts(CalendarUnit unit, double step, CalendarUnit length) {
        return Math.abs(months(unit) * step / months(length) - 1) < TOLERANCE;
    }

    private static double months(CalendarUnit unit) {
        return switch (unit) {
            case DAY -> MONTHS / 365.2425;
            case WEEK -> WEEK * months(CalendarUnit.DAY);
            case MONTH -> 1;
            case QUARTER -> 3;
            case YEAR -> MONTHS;
        };
    }
}
