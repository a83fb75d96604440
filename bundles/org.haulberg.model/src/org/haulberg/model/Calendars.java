package org.haulberg.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.dates.DateReadings;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.dates.DateText;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;

/** Puts a scenario's periods on the calendar. */
public final class Calendars {
    private Calendars() {}

    /** What one unit of time is: the horizon's calendar unit, or else what the time unit names, or else a month. */
    public static CalendarUnit unit(Scenario scenario) {
        return statedUnit(scenario).orElse(CalendarUnit.MONTH);
    }

    /** The unit of time, if the horizon's calendar unit or the scenario's time unit names one. */
    public static Optional<CalendarUnit> statedUnit(Scenario scenario) {
        Horizon horizon = scenario.getHorizon();
        String word = horizon.isSetCalendarUnit()
                ? horizon.getCalendarUnit().getLiteral()
                : String.valueOf(scenario.getTimeUnit()).strip().toLowerCase(Locale.ROOT);
        for (CalendarUnit unit : CalendarUnit.values()) {
            if (word.equals(unit.word()) || word.equals(unit.word() + "s")) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** The first day of the date, month, quarter or year in a text, if it can be read in one way only. */
    public static Optional<LocalDate> firstDay(String text) {
        DateReadings readings = DateText.read(text);
        List<DateOrder> orders = DateReadings.possibleOrders(List.of(readings));
        return readings.isDate() && orders.size() == 1
                ? readings.in(orders.get(0)).filter(DateSpan::hasYear).map(DateSpan::start)
                : Optional.empty();
    }
}
