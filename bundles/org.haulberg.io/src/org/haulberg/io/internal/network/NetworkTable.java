package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.sheets.SheetFile;
import org.haulberg.model.InputException;

/** An open table of a network, which remembers the columns that were used. It knows names that a shapefile has cut. */
final class NetworkTable implements AutoCloseable {
    private static final int SHAPEFILE_NAME = 10;
    private static final int SAMPLED_ROWS = 200;

    private final SheetFile file;
    private final DataTable rows;
    private final BitSet used = new BitSet();
    private List<Row> sample;

    NetworkTable(Path path, Reading reading, String... columns) throws InputException {
        Set<String> keys = Stream.of(columns)
                .flatMap(name -> Stream.of(Names.key(name), Names.key(cut(name))))
                .collect(Collectors.toSet());
        file = new SheetFile(path, reading);
        try {
            rows = file.table(name -> keys.contains(Names.key(name)));
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    DataTable rows() {
        return rows;
    }

    /** The column with the first of the names that the table has, or -1. It does not count as used. */
    int find(String... names) {
        return Stream.of(names)
                .mapToInt(name -> rows.column(name, cut(name)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** As {@link #find}, for a column that is then used. */
    int column(String... names) {
        return use(find(names));
    }

    int use(int column) {
        if (column >= 0) {
            used.set(column);
        }
        return column;
    }

    int required(String... names) throws InputException {
        int column = column(names);
        if (column < 0) {
            throw rows.place(rows.header(), -1).refuse("the column " + names[0] + " is missing");
        }
        return column;
    }

    /** The columns that nobody asked for. */
    List<String> unused() {
        List<String> names = rows.names();
        return IntStream.range(0, names.size())
                .filter(i -> !used.get(i) && !names.get(i).isEmpty())
                .mapToObj(i -> Names.shorten(names.get(i)))
                .toList();
    }

    /** A column's first cells that are not empty. */
    Stream<Cell> sample(int column) throws InputException {
        sample = sample == null ? rows.firstRows(SAMPLED_ROWS) : sample;
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !DataTable.isMissing(cell));
    }

    Place whole() {
        return rows.sheet().origin().whole();
    }

    @Override
    public void close() throws InputException {
        file.close();
    }

    private static String cut(String name) {
        return name.substring(0, Math.min(name.length(), SHAPEFILE_NAME));
    }
}
