package org.haulberg.io.internal.cells;

import java.util.List;
import java.util.Objects;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** A table whose cells come from a function. */
public record ComputedTable(String name, String title, List<Column> columns, int rowCount, Cells cells)
        implements Table {
    /** Gives the cell at a row and a column. */
    public interface Cells {
        Object at(int row, int column);
    }

    @Override
    public Object value(int row, int column) {
        return cells.at(Objects.checkIndex(row, rowCount), column);
    }
}
