package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Column.Kind;
import org.haulberg.io.table.Table;

/** Puts together a table whose columns each compute their cell from the row's index. */
public final class TableBuilder {
    private final List<Column> columns = new ArrayList<>();
    private final List<IntFunction<?>> cells = new ArrayList<>();

    public TableBuilder text(String name, String help, IntFunction<String> cell) {
        return add(Column.of(name, Kind.TEXT, "", help), cell);
    }

    public TableBuilder integer(String name, String help, IntUnaryOperator cell) {
        return add(Column.of(name, Kind.INTEGER, "", help), cell::applyAsInt);
    }

    /** A number that is not finite makes an empty cell. */
    public TableBuilder number(String name, String unit, String help, IntToDoubleFunction cell) {
        return add(Column.of(name, Kind.NUMBER, unit, help), row -> {
            double value = cell.applyAsDouble(row);
            return Double.isFinite(value) ? value : null;
        });
    }

    public Table build(String name, String title, int rows) {
        return Table.computed(
                name,
                title,
                List.copyOf(columns),
                rows,
                (row, column) -> cells.get(column).apply(row));
    }

    private TableBuilder add(Column column, IntFunction<?> cell) {
        columns.add(column);
        cells.add(cell);
        return this;
    }
}
