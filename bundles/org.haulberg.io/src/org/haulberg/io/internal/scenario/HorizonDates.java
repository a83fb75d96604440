package org.haulberg.io.internal.scenario;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.Calendars;
import org.haulberg.model.Periods;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.horizon.CalendarKind;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;

/** The periods of a horizon on the calendar, for finding the period of a date. */
final class HorizonDates {
    private final CalendarUnit unit;
    private final org.haulberg.game.Periods periods;
    /** The first day of each period, and the day after the last. */
    private final List<LocalDate> starts;

    private HorizonDates(Horizon horizon, LocalDate firstDay, CalendarUnit unit) {
        int count = Periods.count(horizon);
        this.unit = unit;
        periods = org.haulberg.game.Periods.of(0, count * horizon.getStep(), horizon.getStep(), 0)
                .withCalendar(firstDay, unit.word());
        starts = IntStream.rangeClosed(0, count)
                .mapToObj(z -> periods.date(z).orElseThrow())
                .toList();
    }

    /**
     * The calendar under which the dates name periods. What the horizon leaves open is taken from the dates, stored in
     * it, and told. Empty after an error.
     */
    static Optional<HorizonDates> settle(Scenario scenario, Map<DateSpan, Place> dates, Faults faults) {
        Horizon horizon = scenario.getHorizon();
        Place first = dates.values().iterator().next();
        List<HorizonDates> candidates = Periods.count(horizon) == 0 ? List.of() : candidates(scenario, dates.keySet());
        if (candidates.isEmpty()) {
            faults.error(
                    first,
                    "periods can be dates only if the horizon can be put on the calendar; mend the table horizon");
            return Optional.empty();
        }
        HorizonDates calendar = candidates.stream()
                .filter(one -> one.suits(dates.keySet()))
                .findFirst()
                .orElse(candidates.get(0));
        calendar.store(scenario, dates.keySet(), first, faults);
        return Optional.of(calendar);
    }

    /** Why a date names no period, as the rest of a sentence about it. */
    Optional<String> problem(DateSpan written) {
        DateSpan span = inHorizon(written);
        int period = period(written);
        if (period < 0 || period >= periods.count()) {
            return Optional.of(" is outside the horizon, whose " + periods.count() + " periods run from " + label(0)
                    + " to " + label(periods.count() - 1));
        }
        boolean inside = span.end().isBefore(starts.get(period + 1));
        return inside && (span.unit() == CalendarUnit.DAY || span.start().equals(starts.get(period)))
                ? Optional.empty()
                : Optional.of(" is a " + span.unit().word()
                        + ", which is not one period: the period in which it begins is " + label(period)
                        + ". Write the periods as the horizon has them, or change its step or calendar_unit");
    }

    int period(DateSpan written) {
        int at = Collections.binarySearch(starts, inHorizon(written).start());
        return at >= 0 ? at : -at - 2;
    }

    private static List<HorizonDates> candidates(Scenario scenario, Collection<DateSpan> dates) {
        Horizon horizon = scenario.getHorizon();
        Optional<CalendarUnit> stated = Calendars.statedUnit(scenario)
                .or(() -> CalendarGuess.years(horizon).map(any -> CalendarUnit.YEAR));
        List<HorizonDates> candidates = new ArrayList<>();
        for (CalendarUnit unit : stated.map(List::of).orElseGet(() -> CalendarGuess.units(horizon, dates))) {
            LocalDate firstDay = Optional.ofNullable(horizon.getStartDate())
                    .or(() -> CalendarGuess.years(horizon).filter(any -> unit == CalendarUnit.YEAR))
                    .orElseGet(() -> CalendarGuess.firstDay(unit, horizon.getStep(), dates));
            try {
                candidates.add(new HorizonDates(horizon, firstDay, unit));
            } catch (IllegalArgumentException | DateTimeException beyondTheCalendar) {
                return candidates;
            }
        }
        return candidates;
    }

    private boolean suits(Collection<DateSpan> dates) {
        return dates.stream().allMatch(date -> problem(date).isEmpty())
                && dates.stream().map(this::period).distinct().count()
                        == dates.stream()
                                .map(date -> inHorizon(date).start())
                                .distinct()
                                .count();
    }

    private void store(Scenario scenario, Collection<DateSpan> dates, Place place, Faults faults) {
        Horizon horizon = scenario.getHorizon();
        List<String> notes = new ArrayList<>();
        if (horizon.getStartDate() == null) {
            notes.add("the horizon has no start_date, so "
                    + (CalendarGuess.years(horizon).equals(Optional.of(starts.get(0)))
                            ? "its start, "
                            : "the earliest period, ")
                    + label(0) + ", was taken as period 0"
                    + (hasYear() ? "" : "; without a year, results will number the periods"));
            horizon.setStartDate(hasYear() ? starts.get(0) : null);
        }
        if (Calendars.statedUnit(scenario).isEmpty() && (hasYear() || unit != Calendars.unit(scenario))) {
            if (unit != Calendars.unit(scenario)) {
                notes.add("the horizon has no calendar_unit, so its unit of time was taken to be a " + unit.word());
            }
            horizon.setCalendarUnit(CalendarKind.get(unit.word()));
        }
        if (starts.get(periods.count()).isAfter(starts.get(0).plusYears(1))
                && dates.stream().anyMatch(date -> !date.hasYear())) {
            notes.add("the horizon is longer than a year, so a period that names no year holds in the first year only");
        }
        notes.forEach(note -> faults.warning(place, note));
    }

    /** A month or a quarter without a year is the first such from the start on. */
    private DateSpan inHorizon(DateSpan span) {
        if (span.hasYear()) {
            return span;
        }
        LocalDate day = span.start().withYear(starts.get(0).getYear());
        return new DateSpan(day.isBefore(starts.get(0)) ? day.plusYears(1) : day, span.unit());
    }

    private boolean hasYear() {
        return starts.get(0).getYear() != DateSpan.ANY_YEAR;
    }

    private String label(int period) {
        return hasYear() ? periods.label(period) : periods.label(period).replaceFirst(" \\d+$|^\\d{4}-", "");
    }
}
