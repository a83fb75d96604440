package org.haulberg.report;

import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.Units;

/** Writes a table's cells for people to read. Files get all digits instead. */
public final class Cells {
    private Cells() {}

    /** A column's label with its unit. */
    public static String heading(Column column) {
        return Units.label(column.label(), column.unit());
    }

    /** Whether the column lines up on the right. */
    public static boolean numeric(Column column) {
        return column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER;
    }

    /** The cell, rounded; chances are percentages, changes have a sign, and the steps of a sweep are exact. */
    public static String text(Table table, int row, int column) {
        Object value = table.value(row, column);
        if (!(value instanceof Double number)) {
            return Csv.text(value);
        }
        String name = table.columns().get(column).name();
        if (name.startsWith("chance_")) {
            return Numbers.percent(number);
        }
        if (name.matches("(factor|value|amount)(_2)?")) {
            return Numbers.significant(number, 12);
        }
        if (name.equals("gap")) {
            return Numbers.significant(number, 2);
        }
        return name.endsWith("_change") ? Numbers.change(number) : Numbers.amount(number);
    }
}
