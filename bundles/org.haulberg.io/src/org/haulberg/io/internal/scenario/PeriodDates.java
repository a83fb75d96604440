package org.haulberg.io.internal.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.Calendars;
import org.haulberg.model.Periods;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.dates.DateReadings;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.dates.DateText;
import org.haulberg.model.scenario.Scenario;

/**
 * Turns periods that are written as dates into their numbers. At the first such period it looks through all tables,
 * since their earliest date may be period 0. By then the horizon has been read.
 */
final class PeriodDates {
    private final Scenario scenario;
    private final List<TableScan> scans;
    private final Faults faults;
    private final Map<String, DateReadings> readings = new HashMap<>();
    private final Map<String, Place> firstPlaces = new LinkedHashMap<>();
    private final Set<TableScan> numbered = new HashSet<>();
    private Optional<DateOrder> order;
    private HorizonDates calendar;

    /** The list of the scans may still be filled. */
    PeriodDates(Scenario scenario, List<TableScan> scans, Faults faults) {
        this.scenario = scenario;
        this.scans = scans;
        this.faults = faults;
    }

    static boolean isNumber(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < "1000000000".length();
    }

    /** Whether a period is a date. 2027 is a year, unless the horizon has such a period or its table has numbered ones. */
    boolean isDate(String text, TableScan scan) {
        if (!couldBeDate(text)) {
            return false;
        }
        if (order == null) {
            survey();
        }
        return !(isNumber(text) && numbered.contains(scan));
    }

    /** The number of a period that {@link #isDate is a date}; or null, after an error. */
    Integer period(String text, Supplier<Place> place) {
        if (calendar == null) {
            return null;
        }
        DateSpan span = readings.get(text).in(order.orElseThrow()).orElseThrow();
        Optional<String> problem = calendar.problem(span);
        problem.ifPresent(cause -> faults.error(place.get(), Names.quote(text) + cause));
        return problem.isPresent() ? null : calendar.period(span);
    }

    private boolean couldBeDate(String text) {
        if (isNumber(text)
                && (text.length() < "2027".length() || Integer.parseInt(text) < Periods.count(scenario.getHorizon()))) {
            return false;
        }
        return readings.computeIfAbsent(text, DateText::read).isDate();
    }

    private void survey() {
        for (TableScan scan : scans) {
            Map<String, Place> own = scan.periodTexts();
            if (own.keySet().stream().anyMatch(text -> isNumber(text) && !couldBeDate(text))) {
                numbered.add(scan);
            }
            own.forEach((text, place) -> {
                if (couldBeDate(text) && !(isNumber(text) && numbered.contains(scan))) {
                    firstPlaces.putIfAbsent(text, place);
                }
            });
        }
        order = firstPlaces.isEmpty() ? Optional.empty() : chooseOrder();
        if (order.isPresent()) {
            Map<DateSpan, Place> dates = new LinkedHashMap<>();
            firstPlaces.forEach((text, place) ->
                    dates.putIfAbsent(readings.get(text).in(order.get()).orElseThrow(), place));
            calendar = HorizonDates.settle(scenario, dates, faults).orElse(null);
        }
    }

    /** Where day and month could be swapped, dates that are each the first of a month in one order only are months. */
    private Optional<DateOrder> chooseOrder() {
        List<DateReadings> all =
                firstPlaces.keySet().stream().map(readings::get).toList();
        List<DateOrder> possible = DateReadings.possibleOrders(all);
        if (possible.size() == 1) {
            return Optional.of(possible.get(0));
        }
        String open = firstPlaces.keySet().stream()
                .filter(text -> !readings.get(text)
                        .in(DateOrder.DAY_FIRST)
                        .equals(readings.get(text).in(DateOrder.MONTH_FIRST)))
                .findFirst()
                .orElse(firstPlaces.keySet().iterator().next());
        boolean months = Calendars.unit(scenario).compareTo(CalendarUnit.MONTH) >= 0;
        List<DateOrder> monthly = possible.stream()
                .filter(one -> months
                        && all.stream()
                                .allMatch(date ->
                                        date.in(one).orElseThrow().start().getDayOfMonth() == 1))
                .toList();
        if (monthly.size() == 1) {
            faults.warning(
                    firstPlaces.get(open),
                    "day and month could be swapped in " + Names.quote(open) + "; it was read as "
                            + readings.get(open)
                                    .in(monthly.get(0))
                                    .orElseThrow()
                                    .start()
                            + ", since every period then begins a month");
            return Optional.of(monthly.get(0));
        }
        faults.error(
                firstPlaces.get(open),
                (possible.isEmpty()
                                ? "some dates have the day first and others the month, such as "
                                : "day and month could be swapped in ")
                        + Names.quote(open) + "; write the periods as 2027-01-31 or as Jan 2027");
        return Optional.empty();
    }
}
