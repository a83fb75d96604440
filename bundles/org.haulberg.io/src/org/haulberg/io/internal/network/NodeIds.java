package org.haulberg.io.internal.network;

import java.util.HashSet;
import java.util.Set;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;

/** How a table's ids are read: GMNS's {@code id_type}. */
enum NodeIds {
    /** Exactly as written. */
    TEXT,
    /** As written, but without the .0 that a whole number gets in a column with gaps. */
    WHOLE_NUMBERS;

    /** Ids are text also where one column has both 1 and 1.0. */
    NodeIds checkedAgainst(DataTable table, int column) throws InputException {
        if (this == TEXT) {
            return this;
        }
        Set<String> written = new HashSet<>();
        Set<String> read = new HashSet<>();
        table.sheet().scan(row -> {
            written.add(row.cell(column).text());
            read.add(of(row.cell(column)));
            return written.size() == read.size() && !Limits.NODES.exceededBy(read.size());
        });
        return written.size() == read.size() ? this : TEXT;
    }

    String of(Cell cell) {
        String text = cell.text();
        return this == WHOLE_NUMBERS && text.endsWith(".0") && text.matches("-?\\d+\\.0")
                ? text.substring(0, text.length() - 2)
                : text;
    }
}
