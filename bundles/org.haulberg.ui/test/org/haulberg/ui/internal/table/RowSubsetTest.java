package org.haulberg.ui.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Column.Kind;
import org.haulberg.io.table.Table;
import org.junit.jupiter.api.Test;

/** Sorting result tables. */
class RowSubsetTest {
    private final Table table = Table.of(
            "sales",
            "Sales",
            List.of(
                    Column.of("market", Kind.TEXT, "", ""),
                    Column.of("period", Kind.INTEGER, "", ""),
                    Column.of("price", Kind.NUMBER, "", "")),
            List.of(
                    Arrays.asList("m10", 0, 9.0),
                    Arrays.asList("m2", 0, null),
                    Arrays.asList("m2", 1, 10.0),
                    Arrays.asList("m1", 1, -3.0)));

    @Test
    void sortsNumbersByValueWithEmptyCellsLast() {
        assertEquals(Arrays.asList(-3.0, 9.0, 10.0, null), column(RowSubset.sorted(table, 2, false), 2));
        assertEquals(Arrays.asList(10.0, 9.0, -3.0, null), column(RowSubset.sorted(table, 2, true), 2));
    }

    @Test
    void sortsIdsNaturallyAndKeepsTiesInOrder() {
        Table sorted = RowSubset.sorted(table, 0, false);
        assertEquals(List.of("m1", "m2", "m2", "m10"), column(sorted, 0));
        assertEquals(List.of(1, 0, 1, 0), column(sorted, 1));
    }

    private static List<Object> column(Table rows, int column) {
        return IntStream.range(0, rows.rowCount())
                .mapToObj(row -> rows.value(row, column))
                .toList();
    }
}
