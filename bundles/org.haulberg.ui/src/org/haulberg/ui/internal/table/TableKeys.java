package org.haulberg.ui.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Finds the columns that say which row a row is, and numbers the combinations of their values in order of appearance. */
final class TableKeys {

    static final String PERIOD = "period";

    static final String DATE = "date";

    /** The columns that say when, and so follow from the period. */
    static final Set<String> TIMES = Set.of(PERIOD, DATE);

    private final Map<List<Object>, Integer> numbers = new HashMap<>();

    /** Returns the names of the columns before the first that holds a figure. */
    static List<String> of(Table table) {
        return table.columns().stream()
                .takeWhile(column -> column.kind() != Column.Kind.NUMBER)
                .map(Column::name)
                .toList();
    }

    /** Returns the place of the named column, or -1. */
    static int indexOf(Table table, String name) {
        return table.columns().stream().map(Column::name).toList().indexOf(name);
    }

    /** Returns the number of each row's values in the named columns. Equal values in another table get equal numbers. */
    int[] number(Table table, List<String> names) {
        int[] columns = names.stream().mapToInt(name -> indexOf(table, name)).toArray();
        var keys = new int[table.rowCount()];
        var values = new Object[columns.length];
        for (int row = 0; row < keys.length; row++) {
            boolean asBefore = row > 0;
            for (int index = 0; index < columns.length; index++) {
                Object value = table.value(row, columns[index]);
                asBefore &= Objects.equals(value, values[index]);
                values[index] = value;
            }
            keys[row] = asBefore
                    ? keys[row - 1]
                    : numbers.computeIfAbsent(Arrays.asList(values.clone()), key -> numbers.size());
        }
        return keys;
    }

    int count() {
        return numbers.size();
    }
}
