package org.haulberg.ui.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.haulberg.figures.Format;
import org.haulberg.figures.catalogue.Aggregation;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.DifferenceCharts;

/**
 * A table and the baseline's, row for row. Where one of them lacks a row, it has that row's keys and no figures.
 *
 * @param now the rows of the result
 * @param before the rows of the baseline, or null without one
 */
record ComparedRows(FigureTable now, FigureTable before) {

    /** The ending of the name of a column of differences. */
    static final String CHANGE = "_change";

    static ComparedRows of(FigureTable now, FigureTable before) {
        if (before == null) {
            return new ComparedRows(now, null);
        }
        return RowMatch.of(now.table(), before.table())
                .map(match -> new ComparedRows(
                        now.with(table -> padded(table, match.now(), before.table(), match.before())),
                        before.with(table -> padded(table, match.before(), now.table(), match.now()))))
                .orElse(new ComparedRows(now, before));
    }

    ComparedRows select(int[] rows) {
        return map(side -> side.with(table -> RowSubset.of(table, rows)));
    }

    /** Groups both sides. The baseline is left out if it lacks one of the columns. */
    ComparedRows groupBy(List<String> columns) {
        boolean both = before == null || TableKeys.of(before.table()).containsAll(columns);
        return (both ? this : new ComparedRows(now, null)).map(side -> side.with(table -> Grouping.of(side, columns)));
    }

    /** Returns the result's table, with each figure followed by its difference from the baseline. */
    Table table() {
        Table table = now.table();
        if (before == null) {
            return table;
        }
        var columns = new ArrayList<Column>();
        var cells = new ArrayList<IntFunction<Object>>();
        var texts = new ArrayList<IntFunction<String>>();
        for (int index = 0; index < table.columns().size(); index++) {
            int place = index;
            Column column = table.columns().get(place);
            columns.add(column);
            cells.add(row -> table.value(row, place));
            texts.add(row -> table.text(row, place));
            int earlier = TableKeys.indexOf(before.table(), column.name());
            if (column.kind() == Column.Kind.NUMBER
                    && earlier >= 0
                    && !column.name().equals("time")) {
                Aggregation aggregation = now.aggregation(column.name());
                boolean adds = aggregation == Aggregation.SUM || aggregation == Aggregation.SUM_WITHIN_PERIOD;
                IntFunction<Object> change =
                        row -> change(table.value(row, place), before.table().value(row, earlier), adds);
                Format format = now.format(column.name());
                columns.add(new Column(
                        column.name() + CHANGE,
                        "Δ " + column.label(),
                        Column.Kind.NUMBER,
                        "",
                        "The difference from the baseline, in the same unit."));
                cells.add(change);
                texts.add(row -> change.apply(row) instanceof Double amount ? ChangeText.of(amount, format) : "");
            }
        }
        return new DerivedTable(
                table,
                columns,
                table.rowCount(),
                (row, column) -> cells.get(column).apply(row),
                (row, column) -> texts.get(column).apply(row));
    }

    private ComparedRows map(UnaryOperator<FigureTable> change) {
        return new ComparedRows(change.apply(now), before == null ? null : change.apply(before));
    }

    /** An amount that one side lacks is 0 there; a price is unknown. */
    private static Double change(Object now, Object before, boolean adds) {
        double missing = adds && (now != null || before != null) ? 0 : Double.NaN;
        double change = DifferenceCharts.difference(
                before instanceof Double number ? number : missing, now instanceof Double number ? number : missing);
        return Double.isFinite(change) ? change : null;
    }

    private static Table padded(Table table, int[] rows, Table other, int[] otherRows) {
        List<String> keys = TableKeys.of(table);
        int[] borrowed = table.columns().stream()
                .mapToInt(column -> keys.contains(column.name()) ? TableKeys.indexOf(other, column.name()) : -1)
                .toArray();
        return new DerivedTable(
                table,
                table.columns(),
                rows.length,
                (row, column) -> {
                    if (rows[row] >= 0) {
                        return table.value(rows[row], column);
                    }
                    return borrowed[column] < 0 ? null : other.value(otherRows[row], borrowed[column]);
                },
                (row, column) -> {
                    if (rows[row] >= 0) {
                        return table.text(rows[row], column);
                    }
                    return borrowed[column] < 0 ? "" : other.text(otherRows[row], borrowed[column]);
                });
    }
}
