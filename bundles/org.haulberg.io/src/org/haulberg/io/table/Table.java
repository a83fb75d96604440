package org.haulberg.io.table;

import java.util.List;
import java.util.Objects;
import org.haulberg.figures.Numbers;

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

    /** A cell: a {@link String}, {@link Double}, {@link Integer}, {@link Boolean} or, in the text column of a
     * calendar's dates, {@link java.time.LocalDate}; or null if it is empty. */
    Object value(int row, int column);

    /** A cell as people read it, with its number rounded; the empty string if it is empty. */
    default String text(int row, int column) {
        Object value = value(row, column);
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Double number ? Numbers.amount(number) : Objects.toString(value, "");
    }

    /** Gives the cell at a row and a column. */
    interface Cells {
        /** The cell, as {@link Table#value} gives it. */
        Object at(int row, int column);
    }

    /** Makes a table whose cells are worked out when they are asked for. */
    static Table computed(String name, String title, List<Column> columns, int rowCount, Cells cells) {
        /** The table of these cells. */
        record Computed(String name, String title, List<Column> columns, int rowCount, Cells cells) implements Table {
            @Override
            public Object value(int row, int column) {
                return cells.at(Objects.checkIndex(row, rowCount), column);
            }
        }
        return new Computed(name, title, List.copyOf(columns), rowCount, cells);
    }

    /** Makes a table of the given rows, each of which has one value for each column. */
    static Table of(String name, String title, List<Column> columns, List<List<Object>> rows) {
        return computed(
                name,
                title,
                columns,
                rows.size(),
                (row, column) -> rows.get(row).get(column));
    }
}
