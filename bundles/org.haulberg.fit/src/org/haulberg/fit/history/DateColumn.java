package org.haulberg.fit.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.dates.DateReadings;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.dates.DateText;

/** Numbers the different dates of a history. Whether the day or the month comes first is settled once all are known. */
final class DateColumn {
    static final int NO_DATE = -1;

    /** Exports write days around 1900 and far ahead where they have no date. */
    private static final int FIRST_YEAR = 1950;

    private static final int LAST_YEAR = 2098;
    private static final int REMEMBERED = 100_000;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}([.,]\\d+)?");
    private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3})?");
    private static final int SERIAL_DIGITS = 5;
    private static final int UNIX_DIGITS = 10;

    private record FirstSeen(DateReadings readings, String text, Place place) {}

    private final RoleTable table;
    private final int column;
    private final SplitDate split;
    private final Optional<DateOrder> chosen;
    private final Map<String, Integer> byText = new HashMap<>();
    private final Map<DateReadings, Integer> byReadings = new HashMap<>();
    private final List<FirstSeen> dates = new ArrayList<>();
    private boolean warnedOfNumbers;

    DateColumn(RoleTable table, Optional<DateOrder> chosen) {
        this.table = table;
        this.chosen = chosen;
        column = table.columns().column(Role.DATE);
        split = SplitDate.of(table.data(), column).orElse(null);
    }

    /** The number of a row's date, or {@link #NO_DATE}. */
    int of(Row row) {
        String text = split == null ? row.cell(column).text() : split.text(row);
        String key = withoutTime(text);
        Integer index = byText.get(key);
        if (index == null) {
            index = add(text, table.data().place(row, column));
            if (byText.size() < REMEMBERED) {
                byText.put(key, index);
            }
        }
        return index;
    }

    /** The order in which the dates are to be read. It refuses a column that leaves it open. */
    DateOrder order() throws InputException {
        List<DateOrder> orders = DateReadings.possibleOrders(byReadings.keySet());
        if (chosen.isPresent() || orders.size() == 1) {
            return chosen.orElseGet(() -> orders.get(0));
        }
        if (orders.isEmpty()) {
            FirstSeen first = firstNotIn(DateOrder.DAY_FIRST);
            FirstSeen other = firstNotIn(DateOrder.MONTH_FIRST);
            throw first.place()
                    .refuse(Names.quote(first.text()) + " cannot have its day first, and " + Names.quote(other.text())
                            + " in " + other.place().within() + " cannot have its month first; write all dates alike,"
                            + " or choose the order with --dates, which leaves the other rows out");
        }
        FirstSeen open = dates.stream()
                .filter(date ->
                        orders.stream().map(date.readings()::in).distinct().count() > 1)
                .findFirst()
                .orElseThrow();
        throw open.place()
                .refuse("day and month could be swapped: " + Names.quote(open.text()) + " is "
                        + orders.stream()
                                .map(order ->
                                        open.readings().in(order).orElseThrow().start() + " if " + order.word())
                                .collect(Collectors.joining(" and "))
                        + ", and no other date settles it; choose the order with --dates");
    }

    /** A line on the other columns that the dates were put together from, if any. */
    Optional<String> split() {
        return Optional.ofNullable(split)
                .map(parts -> "dates: with the year of "
                        + Names.quote(table.data().names().get(parts.year())) + ", such as "
                        + Names.quote(dates.get(0).text()));
    }

    /** The dates by their numbers. */
    List<DateSpan> in(DateOrder order) {
        return dates.stream()
                .map(date -> date.readings().in(order).orElseThrow())
                .toList();
    }

    /** A date that shows how the order matters, as in "'03/04/2025' is 2025-04-03"; empty if it never does. */
    Optional<String> example(DateOrder order) {
        return dates.stream()
                .filter(date -> !date.readings()
                        .in(DateOrder.DAY_FIRST)
                        .equals(date.readings().in(DateOrder.MONTH_FIRST)))
                .findFirst()
                .map(date -> Names.quote(date.text()) + " is "
                        + date.readings().in(order).orElseThrow().start());
    }

    private FirstSeen firstNotIn(DateOrder order) {
        return dates.stream()
                .filter(date -> date.readings().in(order).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private int add(String text, Place place) {
        DateReadings readings = DateText.read(text);
        if (!readings.isDate()) {
            readings = counted(text, place);
        }
        DateReadings found = readings;
        boolean usable = chosen.map(order -> found.in(order).stream())
                .orElseGet(() -> found.byOrder().values().stream())
                .anyMatch(date ->
                        date.start().getYear() >= FIRST_YEAR && date.start().getYear() <= LAST_YEAR);
        if (!usable) {
            return NO_DATE;
        }
        return byReadings.computeIfAbsent(found, key -> {
            dates.add(new FirstSeen(found, text, place));
            return dates.size() - 1;
        });
    }

    /** Reads a date that has lost its format: a spreadsheet's count of days, or Unix time. */
    private DateReadings counted(String text, Place place) {
        boolean serial = SERIAL.matcher(text).matches();
        if (!serial && !UNIX_TIME.matcher(text).matches()) {
            return DateReadings.NONE;
        }
        LocalDate day = serial
                ? SERIAL_ZERO.plusDays(Integer.parseInt(text.substring(0, SERIAL_DIGITS)))
                : LocalDate.ofInstant(
                        Instant.ofEpochSecond(Long.parseLong(text.substring(0, UNIX_DIGITS))), ZoneOffset.UTC);
        if (!warnedOfNumbers) {
            warnedOfNumbers = true;
            table.faults()
                    .warning(
                            place,
                            Names.quote(text) + " was read as " + (serial ? "a spreadsheet's day number" : "Unix time")
                                    + ", which is " + day + ", and others like it alike");
        }
        return DateReadings.of(new DateSpan(day, CalendarUnit.DAY));
    }

    /** Rows of one day share a key, though each may have its own time. The year can also follow the time. */
    private static String withoutTime(String text) {
        int colon = text.indexOf(':');
        if (colon < "1/1/25 0".length()) {
            return text;
        }
        int end = text.length();
        boolean yearLast = text.charAt(end - "_2025".length()) == ' '
                && IntStream.range(end - "2025".length(), end).allMatch(at -> Character.isDigit(text.charAt(at)));
        int hour = Character.isDigit(text.charAt(colon - 2)) ? colon - 2 : colon - 1;
        return yearLast || Character.isDigit(text.charAt(hour - 1)) ? text : text.substring(0, hour);
    }
}
