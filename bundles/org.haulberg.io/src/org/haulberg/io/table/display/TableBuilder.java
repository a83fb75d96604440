package org.haulberg.io.table.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.game.Periods;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** Builds a table column by column. Cells are worked out from the row's index when they are asked for. */
public final class TableBuilder {
    private final List<Column> columns = new ArrayList<>();
    private final List<IntFunction<?>> cells = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private final Map<Integer, IntFunction<String>> labels = new HashMap<>();

    /** Adds a column of text. */
    public TableBuilder text(String name, String label, IntFunction<String> cell) {
        return add(name, label, Column.Kind.TEXT, "", cell);
    }

    /** Adds a column of whole numbers. */
    public TableBuilder whole(String name, String label, IntUnaryOperator cell) {
        return add(name, label, Column.Kind.INTEGER, "", cell::applyAsInt);
    }

    /** Adds a column of amounts, in which a number that is not finite is an empty cell. The unit may be null. */
    public TableBuilder number(String name, String label, String unit, IntToDoubleFunction cell) {
        return add(name, label, Column.Kind.NUMBER, Objects.toString(unit, ""), row -> {
            double value = cell.applyAsDouble(row);
            return Double.isFinite(value) ? Double.valueOf(value) : null;
        });
    }

    /** Adds a figure's column, with the name, label, unit, format and help that the catalogue gives it. */
    public TableBuilder figure(Figure figure, Units units, IntToDoubleFunction cell) {
        return number(figure.column(), figure.label(), figure.unit(units), cell)
                .format(figure.format())
                .help(figure.help());
    }

    /** Adds a column of periods and, if they have a calendar, one of their dates. */
    public TableBuilder period(Periods periods, IntUnaryOperator cell) {
        whole("period", "Period", cell).help("The period, counted from 0.");
        return date("date", "Date", periods, cell);
    }

    /** Adds a column of the days on which periods begin, if they have a calendar. People read their labels instead. */
    public TableBuilder date(String name, String label, Periods periods, IntUnaryOperator period) {
        if (periods.date(0).isEmpty()) {
            return this;
        }
        labels.put(columns.size(), row -> periods.label(period.applyAsInt(row)));
        return add(
                        name,
                        label,
                        Column.Kind.TEXT,
                        "",
                        row -> periods.date(period.applyAsInt(row)).orElseThrow())
                .help("The day on which the period begins.");
    }

    /** Sets how the last column's numbers are shown. */
    public TableBuilder format(Format format) {
        formats.set(formats.size() - 1, format);
        return this;
    }

    /** Says in a line what the last column means. */
    public TableBuilder help(String help) {
        Column last = columns.remove(columns.size() - 1);
        columns.add(new Column(last.name(), last.label(), last.kind(), last.unit(), help));
        return this;
    }

    /** The table, with so many rows. */
    public Table build(String name, String title, int rows) {
        List<IntFunction<?>> made = List.copyOf(cells);
        Table values = Table.computed(
                name, title, columns, rows, (row, column) -> made.get(column).apply(row));
        return new FormattedTable(values, List.copyOf(formats), Map.copyOf(labels));
    }

    /** Users name carriers and variants, so a column's name may be taken already. */
    private TableBuilder add(String name, String label, Column.Kind kind, String unit, IntFunction<?> cell) {
        List<String> taken = new ArrayList<>();
        columns.forEach(column -> taken.add(column.name()));
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "_" + number;
        }
        columns.add(new Column(free, label, kind, unit, ""));
        cells.add(cell);
        formats.add(Format.AMOUNT);
        return this;
    }
}
