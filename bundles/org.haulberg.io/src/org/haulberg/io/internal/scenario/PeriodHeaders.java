package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.dates.DateText;

/** Finds the headers that name a period: 3, period 3, capacity_3, Jul 2027 or capacity 2027-Q3. */
final class PeriodHeaders {
    private static final Pattern PERIOD = Pattern.compile("(?:period|p|t|z)?(\\d{1,9})");
    private static final Pattern PERIOD_FIRST = Pattern.compile("(?:period|p|t|z)?(\\d{1,9})(\\D+)");

    /**
     * A column that holds the values of one period.
     *
     * @param period the period's number or date
     * @param field the field's position in the table, or -1 for the one that each row names, or else the usual one
     */
    record PeriodColumn(int column, String period, int field) {}

    private PeriodHeaders() {}

    /** The period columns among some. Beside numbered ones, a column headed by a date is a remark. */
    static List<PeriodColumn> find(ScenarioTable table, Row header, List<Integer> columns) {
        List<PeriodColumn> found = new ArrayList<>();
        for (int column : columns) {
            Cell cell = header.cell(column);
            if (cell.defect() == null || cell.date().isPresent()) {
                String text = Names.shorten(cell.text());
                dated(table, column, text)
                        .or(() -> numbered(table, column, text))
                        .ifPresent(found::add);
            }
        }
        if (found.stream().anyMatch(column -> !DateText.read(column.period()).isDate())) {
            found.removeIf(column -> !PeriodDates.isNumber(column.period()));
        }
        return found;
    }

    private static Optional<PeriodColumn> dated(ScenarioTable table, int column, String text) {
        String date = text;
        int field = -1;
        for (Field value : Field.periodValues(table)) {
            String words = nameOf(value);
            String rest = text.replaceFirst("(?i)^" + words + "[\\W_]*|[\\W_]*" + words + "$", "");
            if (!rest.equals(text)) {
                date = rest.replaceAll("[()\\[\\]]", "");
                field = Field.of(table).indexOf(value);
            }
        }
        return DateText.read(date).isDate() ? Optional.of(new PeriodColumn(column, date, field)) : Optional.empty();
    }

    /** The pattern of a value's name in a header, where the potential demand may be just the demand. */
    private static String nameOf(Field value) {
        return value.name().replace("potential_", "(?:potential_)?").replace("_", "[\\W_]*");
    }

    private static Optional<PeriodColumn> numbered(ScenarioTable table, int column, String header) {
        String text = header.replaceFirst("[.,]0+$", "");
        if (text.matches("-.*|.*\\d[^\\d]+\\d.*")) {
            return Optional.empty();
        }
        String key = Names.key(text.replaceAll("[\\[(](\\d+)[\\])]", " $1"));
        Matcher last = PERIOD.matcher(key);
        Matcher first = PERIOD_FIRST.matcher(key);
        if (last.matches()) {
            return Optional.of(new PeriodColumn(column, last.group(1), -1));
        }
        for (Field value : Field.periodValues(table)) {
            String name = nameOf(value);
            if (last.reset(key.replaceFirst("^" + name, "")).matches()) {
                return Optional.of(
                        new PeriodColumn(column, last.group(1), Field.of(table).indexOf(value)));
            }
            if (first.matches() && first.group(2).matches(name)) {
                return Optional.of(
                        new PeriodColumn(column, first.group(1), Field.of(table).indexOf(value)));
            }
        }
        return Optional.empty();
    }
}
