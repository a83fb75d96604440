package org.haulberg.io.table.display;

import org.haulberg.figures.Units;
import org.haulberg.io.table.Column;

/** How a table's columns are headed and aligned for people to read. Their cells are {@code Table.text}. */
public final class CellText {
    private CellText() {}

    /** A column's label with its unit. */
    public static String heading(Column column) {
        return Units.label(column.label(), column.unit());
    }

    /** Whether the column lines up on the right. */
    public static boolean numeric(Column column) {
        return column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER;
    }
}
