package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.CsvSheet;
import org.haulberg.io.internal.cells.Header;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;

/** One CSV file of a GMNS network. It knows the names that a shapefile has cut to ten characters. */
final class GmnsTable {
    private static final int SHAPEFILE_NAME = 10;

    private final Sheet sheet;
    private final Row header;
    private final Reading reading;
    private final BitSet used = new BitSet();

    /** Receives the rows below the header. */
    interface Receiver {
        void accept(Row row) throws InputException;
    }

    GmnsTable(Path file, Reading reading, String... columns) throws InputException {
        this.reading = reading;
        Set<String> keys = Stream.of(columns).map(Names::key).collect(Collectors.toSet());
        sheet = new CsvSheet(TextFile.open(file, Limits.FILE_BYTES.max(), reading.options(), reading.faults()), keys);
        header = Header.find(sheet, keys).orElse(new Row(1, List.of()));
    }

    List<String> names() {
        return header.cells().stream().map(Cell::text).toList();
    }

    /** The column with the first of the names that the table has, or -1. */
    int column(String... names) {
        List<String> keys = names().stream().map(Names::key).toList();
        for (String name : names) {
            int column = keys.indexOf(Names.key(name));
            if (column < 0 && name.length() > SHAPEFILE_NAME) {
                column = keys.indexOf(Names.key(name.substring(0, SHAPEFILE_NAME)));
            }
            if (column >= 0) {
                used.set(column);
                return column;
            }
        }
        return -1;
    }

    int required(String... names) throws InputException {
        int column = column(names);
        if (column < 0) {
            throw sheet.origin().row(header.number()).refuse("the column " + names[0] + " is missing");
        }
        return column;
    }

    /** The columns that nobody asked for. */
    List<String> unused() {
        List<String> names = names();
        return IntStream.range(0, names.size())
                .filter(i -> !used.get(i) && !names.get(i).isEmpty())
                .mapToObj(i -> Names.shorten(names.get(i)))
                .toList();
    }

    NumberReader numbers(int... columns) {
        BitSet numeric = new BitSet();
        IntStream.of(columns).filter(column -> column >= 0).forEach(numeric::set);
        return new NumberReader(sheet, header.number(), numeric, reading);
    }

    Place place(Row row, int column) {
        return column < 0
                ? sheet.origin().row(row.number())
                : sheet.origin().cell(row.number(), column, header.cell(column).text());
    }

    Place whole() {
        return sheet.origin().whole();
    }

    List<Row> firstRows(int count) throws InputException {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> row.number() <= header.number() || rows.add(row) && rows.size() < count);
        return rows;
    }

    void forEach(Receiver receiver) throws InputException {
        sheet.scan(row -> {
            if (row.number() > header.number()
                    && row.cells().size() > header.cells().size()) {
                reading.faults()
                        .error(
                                place(row, -1),
                                "the row has " + row.cells().size() + " cells, but the header has "
                                        + header.cells().size()
                                        + "; put quotation marks around a cell that holds the separator");
            } else if (row.number() > header.number()) {
                receiver.accept(row);
            }
            return true;
        });
    }

    /** Whether a cell is empty, or holds a word that databases and R export in place of nothing. */
    static boolean isMissing(Cell cell) {
        return cell.isEmpty()
                || Set.of("null", "nan", "na").contains(cell.text().toLowerCase(Locale.ROOT));
    }

    /** An id as it is written, but without the .0 that a whole number gets in a column with gaps. */
    static String id(Cell cell) {
        String text = cell.text();
        return text.endsWith(".0") && text.matches("-?\\d+\\.0") ? text.substring(0, text.length() - 2) : text;
    }
}
