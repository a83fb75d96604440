package org.haulberg.ui.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/**
 * What the user asks of a result table. The rows are filtered first, then grouped.
 *
 * @param allowed the values that a row may have, by column; an empty set or an unknown column allows all
 * @param filter conditions as {@link RowFilter} reads them
 * @param groupBy the columns to group by; those that the table lacks are ignored
 */
public record TableQuery(Map<String, Set<?>> allowed, String filter, Set<String> groupBy) {

    /** The rows that a query gives. */
    public static final class Answer {

        private final ComparedRows kept;
        private final Table rows;
        private final int all;
        private final boolean grouped;

        private Answer(ComparedRows kept, List<String> groupBy, int all) {
            this.kept = kept;
            this.all = all;
            grouped = !groupBy.isEmpty();
            rows = (grouped ? kept.groupBy(groupBy) : kept).table();
        }

        /** Returns the rows or the groups to show. */
        public Table rows() {
            return rows;
        }

        /** Works out one row of totals over the rows that the filter keeps. It reads them all, and has no columns if there is no total. */
        public Table totals() {

            // The carriers' revenue is the shipper's cost, so the two sides have no common total.
            boolean mixed = TableKeys.indexOf(kept.now().table(), "role") >= 0
                    && kept.groupBy(List.of("role")).now().table().rowCount() > 1;
            return mixed ? CellTexts.NONE : kept.groupBy(List.of()).table();
        }

        /** Says how many rows there are. */
        public String count() {
            int count = kept.now().table().rowCount();
            String groups = Numbers.amount(rows.rowCount()) + (rows.rowCount() == 1 ? " group of " : " groups of ");
            return (grouped ? groups : "")
                    + (count < all ? Numbers.amount(count) + " of " : "")
                    + Numbers.amount(all)
                    + (all == 1 ? " row" : " rows");
        }
    }

    /** Returns the columns by which {@code table} can be grouped. */
    public static List<Column> groupable(Table table) {
        return table.columns().stream()
                .limit(TableKeys.of(table).size())
                .filter(column -> !column.name().equals(TableKeys.DATE))
                .toList();
    }

    /**
     * Answers the query, with differences from {@code before} unless that is null.
     *
     * @throws IllegalArgumentException if the filter cannot be read, with a message for the user
     */
    public Answer run(FigureTable now, FigureTable before) {
        var compared = ComparedRows.of(now, before);
        Table whole = compared.table();
        List<IntPredicate> conditions = new ArrayList<>();
        allowed.forEach((name, values) -> {
            int column = TableKeys.indexOf(whole, name);
            if (column >= 0 && !values.isEmpty()) {
                Set<?> wanted = new HashSet<>(values);
                conditions.add(row -> wanted.contains(whole.value(row, column)));
            }
        });
        conditions.addAll(RowFilter.parse(filter, whole));
        ComparedRows kept = conditions.stream()
                .reduce(IntPredicate::and)
                .map(test -> compared.select(IntStream.range(0, whole.rowCount())
                        .parallel()
                        .filter(test)
                        .toArray()))
                .orElse(compared);
        List<String> keys = TableKeys.of(now.table());
        List<String> by = keys.stream()
                .filter(key -> groupBy.contains(key.equals(TableKeys.DATE) ? TableKeys.PERIOD : key))
                .toList();
        return new Answer(kept, by.equals(keys) ? List.of() : by, whole.rowCount());
    }
}
