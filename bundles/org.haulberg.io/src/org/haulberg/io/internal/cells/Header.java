package org.haulberg.io.internal.cells;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.haulberg.model.InputException;

/** Finds the row that names a table's columns, below any title. */
public final class Header {
    /** How many rows from the top can hold the header. */
    static final int SEARCHED_ROWS = 100;

    private Row best;
    private int most;
    private int seen;

    private Header() {}

    /** The first row with the most known names; the first row if none has any; empty if the sheet is. */
    public static Optional<Row> find(Sheet sheet, Set<String> columnKeys) throws InputException {
        Header search = new Header();
        sheet.scan(row -> search.consider(row, columnKeys));
        return Optional.ofNullable(search.best);
    }

    private boolean consider(Row row, Set<String> columnKeys) {
        Set<String> known = new HashSet<>();
        for (Cell cell : row.cells()) {
            known.add(Names.key(cell.text()));
        }
        known.retainAll(columnKeys);
        if (best == null || known.size() > most) {
            best = row;
            most = known.size();
        }
        return ++seen < SEARCHED_ROWS && most < Math.min(2, columnKeys.size());
    }
}
