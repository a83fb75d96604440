package org.haulberg.io.table;

import java.util.List;
import org.haulberg.io.internal.cells.ComputedTable;

/** Rows for a view, a CSV file or a sheet. Cells may be computed when asked for, so a table can be very long. */
public interface Table {
    /** The name of the file or the sheet, such as {@code arc_flows}. */
    String name();

    /** The name on screen, such as "Arc flows". */
    String title();

    /** The columns, in order. */
    List<Column> columns();

    /** The number of rows below the header. */
    int rowCount();

    /** A cell: a {@link String}, {@link Double}, {@link Integer} or {@link Boolean}, or null if it is empty. */
    Object value(int row, int column);

    /** Makes a table of the given rows, each of which has one value for each column. */
    static Table of(String name, String title, List<Column> columns, List<List<Object>> rows) {
        return new ComputedTable(
                name,
                title,
                List.copyOf(columns),
                rows.size(),
                (row, column) -> rows.get(row).get(column));
    }
}
