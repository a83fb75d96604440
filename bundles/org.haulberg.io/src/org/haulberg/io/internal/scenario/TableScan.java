package org.haulberg.io.internal.scenario;

import java.time.Month;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.scenario.PeriodHeaders.PeriodColumn;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioTable;

/** Turns the rows of a sheet into lines of one element each. A row with one column a period gives several. */
final class TableScan {
    /** Receives the lines. */
    interface Receiver {
        void accept(Line line) throws InputException;
    }

    private static final int QUARTERS = 4;

    private final HeaderLayout layout;
    private final Faults faults;
    private final NumberReader numbers;
    private final PeriodDates dates;
    private final Map<PeriodColumn, Integer> headerPeriods = new LinkedHashMap<>();
    private final BitSet unnamed = new BitSet();
    private final Map<Long, int[]> periodLayouts = new HashMap<>();

    private String periodHeader;

    TableScan(HeaderLayout layout, Reading reading, PeriodDates dates) {
        this.dates = dates;
        this.layout = layout;
        faults = reading.faults();
        numbers = new NumberReader(layout.sheet(), layout.header().number(), layout.numericColumns(), reading);
    }

    HeaderLayout layout() {
        return layout;
    }

    Faults faults() {
        return faults;
    }

    NumberReader numbers() {
        return numbers;
    }

    PeriodDates dates() {
        return dates;
    }

    /** The different periods that the headers or the rows name, each with its first place. */
    Map<String, Place> periodTexts() {
        Map<String, Place> texts = new LinkedHashMap<>();
        int header = layout.header().number();
        layout.periodColumns()
                .forEach(column -> texts.putIfAbsent(column.period(), layout.place(header, column.column())));
        int field = Field.indexOf(layout.table(), "period");
        int column = field < 0 ? -1 : layout.columns()[field];
        try {
            if (column >= 0) {
                layout.sheet().scan(row -> {
                    if (row.number() > header) {
                        texts.computeIfAbsent(periodText(row, column), text -> layout.place(row.number(), column));
                    }
                    return true;
                });
            }
        } catch (InputException unreadable) {
            // The scan that reads the rows reports the fault.
            return texts;
        }
        return texts;
    }

    /** The period in a cell. Under the header month or quarter, 3 is March or the third quarter, and no period's number. */
    String periodText(Row row, int column) {
        String text = ownPeriodText(row, column);
        String year = row.cell(layout.yearColumn()).text();
        if (year.isEmpty() || text.isEmpty() || text.contains(year)) {
            return text;
        }
        return year + (periodHeader.equals("week") && PeriodDates.isNumber(text) ? "-W" : "-") + text;
    }

    private String ownPeriodText(Row row, int column) {
        String text = row.cell(column).text();
        if (periodHeader == null) {
            periodHeader = Names.key(layout.header().cell(column).text());
        }
        int number = periodHeader.equals("period") || !PeriodDates.isNumber(text) ? 0 : Integer.parseInt(text);
        if (periodHeader.equals("month") && number >= 1 && number <= Month.values().length) {
            return Month.of(number).name();
        }
        return periodHeader.equals("quarter") && number >= 1 && number <= QUARTERS ? "Q" + number : text;
    }

    /** Whether the periods' column is headed period, under which they may be numbers. */
    boolean numbersPeriods() {
        return "period".equals(periodHeader);
    }

    void run(Receiver receiver) throws InputException {
        numberPeriodColumns();
        layout.sheet().scan(row -> {
            if (row.number() > layout.header().number()) {
                checkUnnamed(row);
                if (layout.periodColumns().isEmpty()) {
                    receiver.accept(new Line(this, row, layout.columns(), Line.NO_PERIOD));
                } else {
                    spread(row, receiver);
                }
            }
            return true;
        });
    }

    private void numberPeriodColumns() {
        Set<List<Integer>> seen = new HashSet<>();
        for (PeriodColumn column : layout.periodColumns()) {
            Place place = layout.place(layout.header().number(), column.column());
            Integer period = dates.isDate(column.period(), this)
                    ? dates.period(column.period(), () -> place)
                    : Integer.valueOf(column.period());
            if (period != null) {
                headerPeriods.put(column, period);
                if (!seen.add(List.of(period, column.field()))) {
                    faults.error(place, "period " + period + " has two columns; remove one");
                }
            }
        }
    }

    /** In a text file, a cell past the header means that the row's cells have shifted. */
    private void checkUnnamed(Row row) {
        int width = layout.header().cells().size();
        char separator = layout.sheet().separator();
        if (row.cells().size() > width && separator != Sheet.NO_SEPARATOR) {
            faults.error(
                    layout.place(row.number(), row.cells().size() - 1),
                    "the row has " + row.cells().size() + " cells, but the header has " + width
                            + (separator == ','
                                    ? "; put quotation marks around a number or a text that holds a comma"
                                    : "; give each column a header"));
            return;
        }
        int corner = layout.matrix().map(RateMatrix::placeColumn).orElse(-1);
        for (int column = 0; column < row.cells().size(); column++) {
            if (layout.header().cell(column).isEmpty()
                    && column != corner
                    && !row.cell(column).isEmpty()
                    && row.cell(column).source() != Cell.Source.MERGED
                    && !unnamed.get(column)) {
                unnamed.set(column);
                faults.warning(layout.place(row.number(), column), "the column has no header, so it was not read");
            }
        }
    }

    private void spread(Row row, Receiver receiver) throws InputException {
        ScenarioTable table = layout.table();
        int named = layout.quantityColumn() < 0 ? Field.usualPeriodValue(table) : namedField(row);
        if (layout.quantityColumn() >= 0 && named < 0) {
            return;
        }
        for (Field value : Field.periodValues(table)) {
            int column = layout.columns()[Field.of(table).indexOf(value)];
            if (!row.cell(column).isEmpty() && !Field.isPerPeriod(table)) {
                receiver.accept(new Line(this, row, layout.columns(), Line.NO_PERIOD));
            } else if (!row.cell(column).isEmpty()) {
                faults.error(
                        layout.place(row.number(), column),
                        "the table has one column a period, so this value has no period; move it or remove it");
            }
        }
        for (PeriodColumn column : headerPeriods.keySet()) {
            if (!row.cell(column.column()).isEmpty()) {
                int field = column.field() < 0 ? named : column.field();
                int[] columns = periodLayouts.computeIfAbsent((long) column.column() << Integer.SIZE | field, key -> {
                    int[] own = layout.columns().clone();
                    Field.periodValues(table)
                            .forEach(value -> own[Field.of(table).indexOf(value)] = -1);
                    own[field] = column.column();
                    own[Field.indexOf(table, "period")] = column.column();
                    return own;
                });
                receiver.accept(new Line(this, row, columns, headerPeriods.get(column)));
            }
        }
    }

    private int namedField(Row row) {
        String name = row.cell(layout.quantityColumn()).text();
        for (Field value : Field.periodValues(layout.table())) {
            if (Names.key(value.name()).equals(Names.key(name))) {
                return Field.of(layout.table()).indexOf(value);
            }
        }
        faults.error(
                layout.place(row.number(), layout.quantityColumn()),
                Names.quote(name) + " is not one of " + HeaderLayout.names(Field.periodValues(layout.table())));
        return -1;
    }
}
