package org.haulberg.ui.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.text.Ids;

/** Some rows of a table, in some order. No cell is copied. */
public final class RowSubset {

    private RowSubset() {}

    /** Returns the given rows. */
    static Table of(Table table, int[] rows) {
        return new DerivedTable(
                table,
                table.columns(),
                rows.length,
                (row, column) -> table.value(rows[row], column),
                (row, column) -> table.text(rows[row], column));
    }

    /** Returns the rows in the order of one column, with empty cells last. Ties keep their order. */
    public static Table sorted(Table table, int column, boolean descending) {
        double[] keys = keys(table, column);
        if (descending) {
            Arrays.setAll(keys, row -> 0.0 - keys[row]);
        }
        double[] ordered = keys.clone();
        Arrays.parallelSort(ordered);
        // Equal keys find the same place, so place and row together sort as one primitive number.
        var places = new long[keys.length];
        Arrays.parallelSetAll(places, row -> (long) Arrays.binarySearch(ordered, keys[row]) << Integer.SIZE | row);
        Arrays.parallelSort(places);
        return of(table, Arrays.stream(places).mapToInt(place -> (int) place).toArray());
    }

    /** A number stands for itself, a text for its rank among the texts, and an empty cell for NaN, which sorts last. */
    private static double[] keys(Table table, int column) {
        Column.Kind kind = table.columns().get(column).kind();
        IntStream rows = IntStream.range(0, table.rowCount());
        if (kind == Column.Kind.NUMBER || kind == Column.Kind.INTEGER) {
            return rows.mapToDouble(row ->
                            table.value(row, column) instanceof Number number ? number.doubleValue() + 0.0 : Double.NaN)
                    .toArray();
        }
        var ranks = new HashMap<Object, Double>();
        IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.value(row, column))
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparing(Object::toString, Ids.ORDER))
                .forEachOrdered(value -> ranks.put(value, (double) ranks.size()));
        return rows.mapToDouble(row -> ranks.getOrDefault(table.value(row, column), Double.NaN))
                .toArray();
    }
}
