package org.haulberg.ui.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.text.Ids;

/** Some rows of a table, in some order. No cell is copied. */
public final class RowSubset implements Table {
    private final Table source;
    private final int[] rows;

    private RowSubset(Table source, int[] rows) {
        this.source = source;
        this.rows = rows;
    }

    /** Returns the rows whose cell is among the allowed values, in each named column that the table has. */
    public static Table matching(Table table, Map<String, ? extends Set<?>> allowed) {
        IntStream kept = null;
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            Set<?> values = allowed.get(table.columns().get(column).name());
            if (values != null && !values.isEmpty()) {
                kept = (kept == null ? IntStream.range(0, table.rowCount()) : kept).filter(row -> {
                    Object value = table.value(row, column);
                    return value != null && values.contains(value);
                });
            }
        }
        return kept == null ? table : new RowSubset(table, kept.toArray());
    }

    /** Returns the rows in the order of one column, with empty cells last. Ties keep their order. */
    public static Table sorted(Table table, int column, boolean descending) {
        Object[] keys = IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.value(row, column))
                .toArray();
        Comparator<Object> rising = RowSubset::compare;
        Comparator<Object> order = Comparator.nullsLast(descending ? rising.reversed() : rising);
        return new RowSubset(
                table,
                IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparing(row -> keys[row], order))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String title() {
        return source.title();
    }

    @Override
    public List<Column> columns() {
        return source.columns();
    }

    @Override
    public int rowCount() {
        return rows.length;
    }

    @Override
    public Object value(int row, int column) {
        return source.value(rows[row], column);
    }

    @Override
    public String text(int row, int column) {
        return source.text(rows[row], column);
    }

    private static int compare(Object left, Object right) {
        if (left instanceof Number first && right instanceof Number second) {
            return Double.compare(first.doubleValue(), second.doubleValue());
        }
        if (left instanceof Number || right instanceof Number) {
            return left instanceof Number ? -1 : 1;
        }
        return Ids.ORDER.compare(left.toString(), right.toString());
    }
}
