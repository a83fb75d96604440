package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.scenario.PeriodHeaders.PeriodColumn;
import org.haulberg.io.table.Column;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.dates.DateText;

/** Which column of a sheet holds which field. Making one reports all that is wrong with the header. */
final class HeaderLayout {
    private static final Set<String> QUANTITY =
            Set.of("parameter", "variable", "quantity", "field", "measure", "item", "value", "attribute");

    private final ScenarioTable table;
    private final Sheet sheet;
    private final Row header;
    /** The header as the user wrote it, if it has been mapped; or else null. */
    private final Row written;

    private final Faults faults;
    private final int[] columns;
    private final List<PeriodColumn> periodColumns = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final Set<String> reported = new HashSet<>();
    private final int version;
    private final boolean joinsRows;
    private final Optional<RateMatrix> matrix;
    private final List<Integer> unread;
    private int quantityColumn = -1;
    private int yearColumn = -1;
    private boolean usable = true;

    HeaderLayout(ScenarioTable table, Sheet sheet, Row header, Faults faults, int version) {
        this(table, sheet, header, null, faults, version);
    }

    /** For a user's own table, whose columns have been given the table's names. It may lack any but the keys. */
    HeaderLayout(ScenarioTable table, MappedSheet sheet, Row written, Faults faults) {
        this(table, sheet, sheet.header(), written, faults, FormatVersions.CURRENT);
    }

    private HeaderLayout(ScenarioTable table, Sheet sheet, Row header, Row written, Faults faults, int version) {
        this.written = written;
        this.version = version;
        this.table = table;
        this.sheet = sheet;
        this.header = header;
        this.faults = faults;
        columns = new int[Field.of(table).size()];
        Arrays.fill(columns, -1);
        matrix = table == ScenarioTable.LANE_COSTS ? RateCardLines.matrix(texts(header)) : Optional.empty();
        unread = matrix.map(this::matchMatrix).orElseGet(this::matchList);
        if (table == ScenarioTable.LANE_COSTS) {
            reportCard();
        }
        List<Field> values = Field.isPerPeriod(table) ? Field.periodValues(table) : List.of();
        joinsRows = values.size() > 1
                && (!periodColumns.isEmpty()
                        || values.stream()
                                        .filter(value -> columns[Field.indexOf(table, value.name())] >= 0)
                                        .count()
                                > 1);
    }

    static List<String> texts(Row header) {
        return header.cells().stream().map(Cell::text).toList();
    }

    /** The plant-by-market matrix that the sheet is, if it is one. */
    Optional<RateMatrix> matrix() {
        return matrix;
    }

    /** The columns that have a header, but hold no field. */
    List<Integer> unreadColumns() {
        return unread;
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
        return sheet.origin()
                .cell(
                        row,
                        column,
                        (written == null ? header : written).cell(column).text());
    }

    private List<Integer> matchMatrix(RateMatrix form) {
        columns[Field.indexOf(table, form.marketsInRows() ? "market" : "plant")] = form.placeColumn();
        columns[Field.indexOf(table, "carrier")] = form.carrierColumn();
        form.rateColumns().forEach(numeric::set);
        return List.of();
    }

    /** Matches the headers by name, then as periods, then by alias, and returns the columns that are left. */
    private List<Integer> matchList() {
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (!header.cell(column).isEmpty()
                    && !matchField(column, fieldOf(Names.key(header.cell(column).text())))) {
                others.add(column);
            }
        }
        if (Field.indexOf(table, "period") >= 0 && columns[Field.indexOf(table, "period")] < 0) {
            matchPeriods(others);
        }
        matchYear(others);
        for (Field field : absent()) {
            List<Integer> aliases = others.stream()
                    .filter(column ->
                            HeaderAliases.standsFor(header.cell(column).text(), table, field))
                    .toList();
            if (aliases.size() == 1 && (periodColumns.isEmpty() || !field.name().matches("period|potential_demand"))) {
                matchField(aliases.get(0), Field.of(table).indexOf(field));
                others.removeAll(aliases);
            }
        }
        others.forEach(this::reportUnknown);
        if (written == null) {
            reportMissing();
        }
        return others;
    }

    /** Where the periods have no column of their own, one of years completes one of months, quarters or weeks. */
    private void matchYear(List<Integer> others) {
        List<String> keys = others.stream()
                .map(column -> Names.key(header.cell(column).text()))
                .toList();
        if (periodColumns.isEmpty()
                && absent().stream().anyMatch(field -> field.name().equals("period"))
                && keys.contains("year")
                && keys.stream()
                                .filter(key -> key.matches("month|quarter|week"))
                                .count()
                        == 1) {
            yearColumn = others.remove(keys.indexOf("year"));
        }
    }

    /** The column with the year of each row's period, or -1. */
    int yearColumn() {
        return yearColumn;
    }

    /** Tells what a rate card or a matrix is taken to mean. */
    private void reportCard() {
        int cost = columns[Field.indexOf(table, "cost")];
        if (usable && columns[Field.indexOf(table, "carrier")] < 0) {
            faults.warning(sheet.origin().whole(), "the table names no carrier, so its costs hold for every carrier");
        }
        if (usable && cost >= 0 && Role.RATE.fits(header.cell(cost).text())) {
            faults.warning(
                    place(header.number(), cost),
                    "these rates were read as the carriers' costs, above which they set their prices; if they are quotes,"
                            + " bring them in with import-rates");
        }
    }

    private boolean matchField(int column, int field) {
        String name = header.cell(column).text();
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

    /** Takes the headers that name a period out of the list. */
    private void matchPeriods(List<Integer> others) {
        List<Field> values = Field.periodValues(table);
        periodColumns.addAll(PeriodHeaders.find(table, header, others));
        periodColumns.forEach(period -> numeric.set(period.column()));
        others.removeIf(numeric::get);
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
        } else if (periods.isPresent() && DateText.read(name).isDate()) {
            faults.warning(
                    place,
                    "the column " + Names.quote(name) + " was not read; values for single periods belong in the table "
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
            boolean everyCarrier = table == ScenarioTable.LANE_COSTS
                    && field.name().equals("carrier")
                    && !reported.contains("carrier");
            if (field.mustBePresent() && !spread && !everyCarrier) {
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
