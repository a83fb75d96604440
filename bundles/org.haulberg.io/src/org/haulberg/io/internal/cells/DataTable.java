package org.haulberg.io.internal.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.haulberg.model.InputException;

/** A sheet whose header has been found, below any title. Its rows are streamed anew each time, and never held. */
public final class DataTable {
    private static final Set<String> MISSING = Set.of("null", "nan", "na");

    private final Sheet sheet;
    private final Row header;
    private final Reading reading;

    /** Receives the rows below the header. */
    public interface Receiver {
        void accept(Row row) throws InputException;
    }

    /** Finds the header by the names that pass the test or, if it has too few of them, by its shape. */
    public DataTable(Sheet sheet, Predicate<String> isColumnName, Reading reading) throws InputException {
        this.sheet = sheet;
        this.reading = reading;
        header = Header.findAny(sheet, isColumnName).orElse(new Row(1, List.of()));
    }

    /** Whether a cell is empty, or holds a word that databases and R export in place of nothing. */
    public static boolean isMissing(Cell cell) {
        return cell.isEmpty() || MISSING.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    public Sheet sheet() {
        return sheet;
    }

    /** The header, which has no cells if the sheet is empty. */
    public Row header() {
        return header;
    }

    public List<String> names() {
        return header.cells().stream().map(Cell::text).toList();
    }

    /** The column with the first of the names that the table has, as it stands or else by its key; or -1. */
    public int column(String... names) {
        List<String> keys = names().stream().map(Names::key).toList();
        for (String name : names) {
            int column = names().contains(name) ? names().indexOf(name) : keys.indexOf(Names.key(name));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** A reader for the numbers of these columns, which together decide what 1,234 means. A column may be -1. */
    public NumberReader numbers(int... columns) {
        BitSet numeric = new BitSet();
        IntStream.of(columns).filter(column -> column >= 0).forEach(numeric::set);
        return new NumberReader(sheet, header.number(), numeric, reading);
    }

    /** The place of a cell, or of the row if the column is -1. */
    public Place place(Row row, int column) {
        return column < 0
                ? sheet.origin().row(row.number())
                : sheet.origin().cell(row.number(), column, header.cell(column).text());
    }

    public List<Row> firstRows(int count) throws InputException {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> row.number() <= header.number() || rows.add(row) && rows.size() < count);
        return rows;
    }

    /** Streams the rows. In a text file, one with more cells than the header is recorded as an error instead. */
    public void forEach(Receiver receiver) throws InputException {
        int width = sheet.separator() == Sheet.NO_SEPARATOR
                ? Integer.MAX_VALUE
                : header.cells().size();
        sheet.scan(row -> {
            if (row.number() > header.number() && row.cells().size() > width) {
                reading.faults()
                        .error(
                                place(row, -1),
                                "the row has " + row.cells().size() + " cells, but the header has " + width
                                        + "; put quotation marks around a cell that holds the separator");
            } else if (row.number() > header.number()) {
                checkForSwallowedRows(row, width);
                receiver.accept(row);
            }
            return true;
        });
    }

    /** Two stray quotation marks in one column make a well-formed cell of all that lies between them. */
    private void checkForSwallowedRows(Row row, int width) {
        for (int i = 0; i < row.cells().size() && width > 2 && width < Integer.MAX_VALUE; i++) {
            String text = row.cell(i).text();
            long lineEnds = text.indexOf('\n') < 0 ? 0 : text.lines().count() - 1;
            if (lineEnds > 0 && text.chars().filter(c -> c == sheet.separator()).count() >= lineEnds * (width - 1)) {
                reading.faults()
                        .error(
                                place(row, i),
                                "a quotation mark opens this cell, and the next one is "
                                        + Names.count((int) lineEnds, "line")
                                        + " further down, so whole rows would be lost in it; remove the mark");
            }
        }
    }
}
