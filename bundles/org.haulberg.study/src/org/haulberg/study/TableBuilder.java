package org.haulberg.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Builds a table column by column. Cells are worked out when asked for, so the table holds no copy of the runs. */
public final class TableBuilder {
    private final List<Column> columns = new ArrayList<>();
    private final List<IntFunction<Object>> cells = new ArrayList<>();

    /** Adds a column of text. */
    public TableBuilder text(String name, String label, IntFunction<String> cell) {
        return add(name, label, Column.Kind.TEXT, "", cell::apply);
    }

    /** Adds a column of whole numbers. */
    public TableBuilder whole(String name, String label, IntUnaryOperator cell) {
        return add(name, label, Column.Kind.INTEGER, "", cell::applyAsInt);
    }

    /** Adds a column of numbers, in which NaN is an empty cell. The unit may be null. */
    public TableBuilder number(String name, String label, String unit, IntToDoubleFunction cell) {
        return add(name, label, Column.Kind.NUMBER, Objects.toString(unit, ""), row -> {
            double value = cell.applyAsDouble(row);
            return Double.isFinite(value) ? Double.valueOf(value) : null;
        });
    }

    /** The table, with so many rows. */
    public Table build(String name, String title, int rows) {
        return new Built(name, title, List.copyOf(columns), rows, List.copyOf(cells));
    }

    /** Users name carriers and variants, so a column's name may be taken already. */
    private TableBuilder add(String name, String label, Column.Kind kind, String unit, IntFunction<Object> cell) {
        List<String> taken = columns.stream().map(Column::name).toList();
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "_" + number;
        }
        columns.add(new Column(free, label, kind, unit, ""));
        cells.add(cell);
        return this;
    }

    /** A finished table. */
    private record Built(String name, String title, List<Column> columns, int rowCount, List<IntFunction<Object>> cells)
            implements Table {
        @Override
        public Object value(int row, int column) {
            return cells.get(column).apply(row);
        }
    }
}
