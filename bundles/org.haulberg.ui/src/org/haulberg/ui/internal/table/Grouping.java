package org.haulberg.ui.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.catalogue.Aggregation;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Puts the rows that agree in some columns together: a row for each group, with the figures that have a total. */
final class Grouping {

    private final Table table;
    private final FigureTable rules;
    private final int[] groups;
    private final int[] firstRows;
    private final int periodColumn;
    private final boolean overTime;

    private Grouping(FigureTable rules, List<String> by) {
        table = rules.table();
        this.rules = rules;
        var keys = new TableKeys();
        groups = keys.number(table, by);
        firstRows = new int[keys.count()];
        for (int row = groups.length - 1; row >= 0; row--) {
            firstRows[groups[row]] = row;
        }
        periodColumn = TableKeys.indexOf(table, TableKeys.PERIOD);
        overTime = periodColumn >= 0 && by.stream().noneMatch(TableKeys.TIMES::contains);
    }

    /** Returns the groups in the order of their first rows. By no column, all rows make one group. */
    static Table of(FigureTable rules, List<String> by) {
        return new Grouping(rules, by).build(by);
    }

    private Table build(List<String> by) {
        int[] keys =
                by.stream().mapToInt(name -> TableKeys.indexOf(table, name)).toArray();
        List<Column> figures = table.columns().stream().filter(this::hasTotal).toList();
        List<double[]> totals = figures.parallelStream().map(this::total).toList();
        List<DoubleFunction<String>> formats = IntStream.range(0, figures.size())
                .mapToObj(index -> rules.format(figures.get(index).name()).column(totals.get(index)))
                .toList();
        var columns = new ArrayList<Column>();
        Arrays.stream(keys).forEach(key -> columns.add(table.columns().get(key)));
        figures.forEach(figure -> columns.add(heading(figure)));
        Table.Cells cells = (row, column) -> {
            if (column < keys.length) {
                return table.value(firstRows[row], keys[column]);
            }
            double total = totals.get(column - keys.length)[row];
            return Double.isFinite(total) ? total : null;
        };
        return new DerivedTable(table, columns, firstRows.length, cells, (row, column) -> {
            if (column < keys.length) {
                return table.text(firstRows[row], keys[column]);
            }
            return cells.at(row, column) instanceof Double total
                    ? formats.get(column - keys.length).apply(total)
                    : "";
        });
    }

    private boolean hasTotal(Column column) {
        return column.kind() == Column.Kind.NUMBER
                && switch (rules.aggregation(column.name())) {
                    case NONE -> false;
                    case SUM_WITHIN_PERIOD -> !overTime || rules.isFlow(column.name());
                    case WEIGHTED_MEAN -> TableKeys.indexOf(table, rules.weight(column.name())) >= 0;
                    case SUM -> true;
                };
    }

    private Column heading(Column figure) {
        String name = figure.name();
        if (rules.aggregation(name) == Aggregation.WEIGHTED_MEAN) {
            String weight = table.columns()
                    .get(TableKeys.indexOf(table, rules.weight(name)))
                    .label();
            return new Column(
                    name,
                    figure.label() + ", mean",
                    figure.kind(),
                    figure.unit(),
                    "The mean, weighted by " + weight.toLowerCase(Locale.ROOT) + ".");
        }
        return rules.isFlow(name) && overTime
                ? new Column(
                        name,
                        figure.label(),
                        figure.kind(),
                        rules.units().quantity(),
                        "The sum over time, not discounted.")
                : new Column(name, figure.label(), figure.kind(), figure.unit(), "The sum.");
    }

    private double[] total(Column figure) {
        int column = table.columns().indexOf(figure);
        boolean mean = rules.aggregation(figure.name()) == Aggregation.WEIGHTED_MEAN;
        int weightColumn = TableKeys.indexOf(table, rules.weight(figure.name()));
        boolean bySpan = overTime && rules.isFlow(figure.name());
        var sums = new double[firstRows.length];
        var weights = new double[firstRows.length];
        var filled = new boolean[firstRows.length];
        for (int row = 0; row < groups.length; row++) {
            double weight = 1;
            if (mean) {
                weight = table.value(row, weightColumn) instanceof Double given ? given : 0;
            }
            if (weight != 0 && table.value(row, column) instanceof Double value) {
                if (bySpan && table.value(row, periodColumn) instanceof Integer period) {
                    weight *= rules.periods().span(period);
                }
                sums[groups[row]] += weight * value;
                weights[groups[row]] += weight;
                filled[groups[row]] = true;
            }
        }
        Arrays.setAll(sums, group -> filled[group] ? sums[group] / (mean ? weights[group] : 1) : Double.NaN);
        return sums;
    }
}
