package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.table.Column;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;

/** Which column of a sheet holds which field. Making one reports all that is wrong with the header. */
final class HeaderLayout {
    private static final Pattern PERIOD = Pattern.compile("(.*?)(?:period|p|t|z)?(\\d{1,9})");
    private static final Pattern PERIOD_FIRST = Pattern.compile("(?:period|p|t|z)?(\\d{1,9})(\\D+)");
    private static final Set<String> QUANTITY =
            Set.of("parameter", "variable", "quantity", "field", "measure", "item", "value", "attribute");

    /**
     * A column that holds the values of one period.
     *
     * @param field the field's position in the table, or -1 for the one that each row names in the
     *     {@link #quantityColumn}, or else the usual one
     */
    record PeriodColumn(int column, int period, int field) {}

    private final ScenarioTable table;
    private final Sheet sheet;
    private final Row header;
    private final Faults faults;
    private final int[] columns;
    private final List<PeriodColumn> periodColumns = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final Set<String> reported = new HashSet<>();
    private final int version;
    private final boolean joinsRows;
    private int quantityColumn = -1;
    private boolean usable = true;

    HeaderLayout(ScenarioTable table, Sheet sheet, Row header, Faults faults, int version) {
        this.version = version;
        this.table = table;
        this.sheet = sheet;
        this.header = header;
        this.faults = faults;
        columns = new int[Field.of(table).size()];
        Arrays.fill(columns, -1);
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (!header.cell(column).isEmpty() && !matchField(column)) {
                others.add(column);
            }
        }
        if (Field.indexOf(table, "period") >= 0 && columns[Field.indexOf(table, "period")] < 0) {
            matchPeriods(others);
        }
        others.forEach(this::reportUnknown);
        reportMissing();
        List<Field> values = Field.isPerPeriod(table) ? Field.periodValues(table) : List.of();
        joinsRows = values.size() > 1
                && (!periodColumns.isEmpty()
                        || values.stream()
                                        .filter(value -> columns[Field.indexOf(table, value.name())] >= 0)
                                        .count()
                                > 1);
    }

    /** The version of the format that the tables are in. */
    int version() {
        return version;
    }

    /** Whether several lines can each give some of the values of one owner in one period. */
    boolean joinsRows() {
        return joinsRows;
    }

    /** Warns of a field's first cell that has some fault. */
    void warnOnce(int field, Place place, String cause) {
        if (reported.add(Field.of(table).get(field).name())) {
            faults.warning(place, cause);
        }
    }

    /** Reports a column as missing, unless that or its misspelling has been reported. */
    void reportMissing(Field field) {
        if (reported.add(field.name())) {
            faults.error(
                    sheet.origin().cell(header.number(), -1, field.name()),
                    "the column " + field.name() + " is missing");
        }
    }

    ScenarioTable table() {
        return table;
    }

    Sheet sheet() {
        return sheet;
    }

    Row header() {
        return header;
    }

    /** For each field its column, or -1. */
    int[] columns() {
        return columns;
    }

    List<PeriodColumn> periodColumns() {
        return periodColumns;
    }

    int quantityColumn() {
        return quantityColumn;
    }

    BitSet numericColumns() {
        return numeric;
    }

    /** Whether the columns are there without which no row makes sense. */
    boolean isUsable() {
        return usable;
    }

    Place place(int row, int column) {
        return sheet.origin().cell(row, column, header.cell(column).text());
    }

    private boolean matchField(int column) {
        String name = header.cell(column).text();
        int field = fieldOf(Names.key(name));
        if (field < 0) {
            return false;
        }
        if (columns[field] >= 0) {
            faults.error(
                    place(header.number(), column),
                    "the column " + Field.of(table).get(field).name() + " is there twice; remove one");
            return true;
        }
        columns[field] = column;
        numeric.set(column, Field.of(table).get(field).isNumeric());
        if (numeric.get(column) && name.contains("%")) {
            faults.error(
                    place(header.number(), column),
                    "a % in the header leaves open whether 5 means 5 or 0.05; take it out, and write 5% or 0.05 in the cells");
        } else if (numeric.get(column) && !Names.bracketed(name).isEmpty()) {
            faults.warning(
                    place(header.number(), column),
                    "the unit " + Names.quote(Names.bracketed(name))
                            + " is not converted: the numbers were read as they stand");
        }
        return true;
    }

    private int fieldOf(String key) {
        for (int field = 0; field < columns.length; field++) {
            if (Names.key(Field.of(table).get(field).name()).equals(key)) {
                return field;
            }
        }
        return -1;
    }

    /** Takes the headers such as 3, period 3 and capacity_3 out of the list. */
    private void matchPeriods(List<Integer> others) {
        List<Field> values = Field.periodValues(table);
        Set<List<Integer>> seen = new HashSet<>();
        for (Iterator<Integer> rest = others.iterator(); rest.hasNext(); ) {
            int column = rest.next();
            String text = Names.shorten(header.cell(column).text()).replaceFirst("[.,]0+$", "");
            String key = Names.key(text.replaceAll("[\\[(](\\d+)[\\])]", " $1"));
            Optional<PeriodColumn> match =
                    text.matches("-.*|.*\\d[^\\d]+\\d.*") || header.cell(column).defect() != null
                            ? Optional.empty()
                            : periodColumn(column, key, values);
            if (match.isPresent()) {
                if (!seen.add(List.of(match.get().period(), match.get().field()))) {
                    faults.error(
                            place(header.number(), column),
                            "period " + match.get().period() + " has two columns; remove one");
                }
                periodColumns.add(match.get());
                numeric.set(column);
                rest.remove();
            }
        }
        if (!periodColumns.isEmpty()) {
            quantityColumn = others.stream()
                    .filter(column ->
                            QUANTITY.contains(Names.key(header.cell(column).text())))
                    .findFirst()
                    .orElse(-1);
            others.remove(Integer.valueOf(quantityColumn));
        }
        if (quantityColumn < 0
                && Field.usualPeriodValue(table) < 0
                && periodColumns.stream().anyMatch(column -> column.field() < 0)) {
            usable = false;
            faults.error(
                    sheet.origin().row(header.number()),
                    "the period columns are ambiguous: they can hold " + names(values)
                            + "; add a column parameter that says which in each row, or head them capacity_0, capacity_1 and so on");
        }
    }

    private Optional<PeriodColumn> periodColumn(int column, String key, List<Field> values) {
        Matcher last = PERIOD.matcher(key);
        Matcher first = PERIOD_FIRST.matcher(key);
        if (last.matches() && last.group(1).isEmpty()) {
            return Optional.of(new PeriodColumn(column, Integer.parseInt(last.group(2)), -1));
        }
        for (Field value : values) {
            String name = Names.key(value.name());
            if (key.startsWith(name)
                    && last.reset(key.substring(name.length())).matches()
                    && last.group(1).isEmpty()) {
                return Optional.of(new PeriodColumn(
                        column, Integer.parseInt(last.group(2)), Field.of(table).indexOf(value)));
            }
            if (first.matches() && first.group(2).equals(name)) {
                return Optional.of(new PeriodColumn(
                        column,
                        Integer.parseInt(first.group(1)),
                        Field.of(table).indexOf(value)));
            }
        }
        return Optional.empty();
    }

    private void reportUnknown(int column) {
        String name = header.cell(column).text();
        List<String> absent = absent().stream().map(Field::name).toList();
        Optional<String> meant = Names.nearest(name, absent);
        Place place = place(header.number(), column);
        Optional<ScenarioColumn> periods = table.columns().stream()
                .flatMap(own -> own.perPeriod().stream())
                .filter(row -> row.since() <= version)
                .findFirst();
        if (meant.isPresent()
                && Field.of(table).get(Field.indexOf(table, meant.get())).since() > Math.max(version, table.since())) {
            faults.warning(
                    place, "the column " + Names.quote(name) + " was not read; did you mean " + meant.get() + "?");
        } else if (meant.isPresent()) {
            reported.add(meant.get());
            faults.error(
                    place,
                    "the table " + table.tableName() + " has no column " + Names.quote(name) + "; did you mean "
                            + meant.get() + "?");
        } else if (periods.isPresent()
                && Names.key(Names.shorten(name)).matches("(period|p|t|z|capacity|fleet|price|.*cost|.*demand)?\\d+")) {
            faults.error(
                    place,
                    "values for single periods belong in the table "
                            + periods.get().table().tableName());
        } else {
            faults.warning(
                    place,
                    "the column " + Names.quote(name) + " was not read; the table " + table.tableName()
                            + " has the columns " + names(Field.of(table)));
        }
    }

    private void reportMissing() {
        for (Field field : absent()) {
            boolean spread = !periodColumns.isEmpty() && field.isNumeric();
            if (field.mustBePresent() && !spread) {
                usable &= field.kind() == Column.Kind.NUMBER;
                reportMissing(field);
            }
        }
        if (Field.isPerPeriod(table)
                && periodColumns.isEmpty()
                && Field.usualPeriodValue(table) >= 0
                && Field.periodValues(table).stream()
                        .allMatch(value -> columns[Field.indexOf(table, value.name())] < 0)) {
            reportMissing(Field.of(table).get(Field.usualPeriodValue(table)));
        }
    }

    private List<Field> absent() {
        List<Field> absent = new ArrayList<>();
        for (int field = 0; field < columns.length; field++) {
            if (columns[field] < 0) {
                absent.add(Field.of(table).get(field));
            }
        }
        return absent;
    }

    static String names(List<Field> fields) {
        return fields.stream().map(Field::name).collect(Collectors.joining(", "));
    }
}
