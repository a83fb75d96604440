package org.haulberg.io.table.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Dimension;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Periods;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Lays out the catalogue's figures as tables: a row for each element, or for each element and period. */
public record FigureTables(Totals totals, Units units, Output output) {
    /** The subject's figures in this output. */
    public List<Figure> figures(Subject subject) {
        return subject.figures(output, totals.game().rule());
    }

    /** All rows of a subject that has ids. The periods run fastest. */
    public Table all(Subject subject) {
        return rows(subject, subject.title(), rowCount(subject), row -> row);
    }

    /** The rows in which a figure is above 0, in their order. */
    public Table where(Subject subject, Figure figure) {
        int periods = periods(subject);
        int[] kept = IntStream.range(0, rowCount(subject))
                .filter(row -> figure.value(totals, row / periods, row % periods) > 0)
                .toArray();
        return rows(subject, subject.title(), kept.length, row -> kept[row]);
    }

    /** Some elements of a subject over the horizon, in the given order. */
    public Table of(Subject subject, String title, int... elements) {
        return rows(subject, title, elements.length, row -> elements[row]);
    }

    /** The shipper's figures, one a row and written out. Costs are negative, so that the money adds up to the NPV. */
    public Table shipper() {
        List<Figure> shown = figures(Subject.SHIPPER);
        double[] values = new double[shown.size()];
        double[] money = new double[shown.size()];
        Arrays.setAll(
                values, row -> shown.get(row).value(totals, 0) * (shown.get(row).sign() < 0 ? -1 : 1));
        Arrays.setAll(money, row -> shown.get(row).dimension() == Dimension.MONEY ? values[row] : 0);
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            Figure figure = shown.get(row);
            String value = figure.dimension() == Dimension.MONEY
                    ? Format.AMOUNT.column(money).apply(values[row])
                    : figure.format().text(values[row]);
            rows.add(List.of(figure.label(), value, figure.unit(units)));
        }
        List<Column> columns = List.of(
                Column.of("shipper", Column.Kind.TEXT, "", ""),
                Column.of("value", Column.Kind.NUMBER, "", ""),
                Column.of("unit", Column.Kind.TEXT, "", ""));
        return Table.of("shipper", "The shipper's accounts", columns, rows);
    }

    /** A subject's elements, from the largest value of a figure down. Equals keep their order. */
    public int[] ranked(Subject subject, Figure figure) {
        double[] values = new double[subject.count(totals)];
        Integer[] order = new Integer[values.length];
        for (int element = 0; element < values.length; element++) {
            double value = figure.value(totals, element);
            values[element] = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
            order[element] = element;
        }
        Arrays.sort(order, (one, other) -> Double.compare(values[other], values[one]));
        int[] ranked = new int[order.length];
        Arrays.setAll(ranked, rank -> order[rank]);
        return ranked;
    }

    /** Starts a table with the columns that name a subject's elements. */
    public TableBuilder ids(Subject subject, IntUnaryOperator element) {
        TableBuilder table = new TableBuilder();
        for (int index = 0; index < subject.idNames().size(); index++) {
            int position = index;
            String name = subject.idNames().get(position);
            table.text(
                            name,
                            Character.toUpperCase(name.charAt(0)) + name.substring(1),
                            row -> subject.id(totals, element.applyAsInt(row), position))
                    .help(name.equals("carrier") ? "The carrier." : "The " + name + "'s node.");
        }
        return table;
    }

    private Table rows(Subject subject, String title, int count, IntUnaryOperator source) {
        int periods = periods(subject);
        IntUnaryOperator element = row -> source.applyAsInt(row) / periods;
        IntUnaryOperator period = row -> source.applyAsInt(row) % periods;
        TableBuilder table = ids(subject, element);
        Periods horizon = totals.game().periods();
        if (subject.byPeriod()) {
            table.period(horizon, period);
        }
        if (subject.byPeriod() && subject != Subject.BID_PERIOD) {
            table.number("time", "Time", units.time(), row -> horizon.time(period.applyAsInt(row)))
                    .format(Format.EXACT)
                    .help("The time at which the period begins.");
        }
        for (Figure figure : figures(subject)) {
            table.figure(figure, units, row -> figure.value(totals, element.applyAsInt(row), period.applyAsInt(row)));
        }
        return table.build(subject.table(), title, count);
    }

    private int rowCount(Subject subject) {
        return Math.multiplyExact(subject.count(totals), periods(subject));
    }

    private int periods(Subject subject) {
        return subject.byPeriod() ? totals.game().periods().count() : 1;
    }
}
