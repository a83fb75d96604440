package org.haulberg.io.table.display;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.haulberg.figures.Format;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** A table that shows each column of numbers in a format of its own, with decimals that suit a sample of its rows. */
final class FormattedTable implements Table {
    private static final int SAMPLED_ROWS = 2_000;

    private final Table values;
    private final List<Format> formats;
    private final Map<Integer, IntFunction<String>> labels;
    private final Map<Integer, DoubleFunction<String>> writers = new ConcurrentHashMap<>();

    /** The labels replace the text of some columns, by row. */
    FormattedTable(Table values, List<Format> formats, Map<Integer, IntFunction<String>> labels) {
        this.labels = labels;
        this.values = values;
        this.formats = formats;
    }

    @Override
    public String name() {
        return values.name();
    }

    @Override
    public String title() {
        return values.title();
    }

    @Override
    public List<Column> columns() {
        return values.columns();
    }

    @Override
    public int rowCount() {
        return values.rowCount();
    }

    @Override
    public Object value(int row, int column) {
        return values.value(row, column);
    }

    @Override
    public String text(int row, int column) {
        if (labels.containsKey(column)) {
            return labels.get(column).apply(row);
        }
        return value(row, column) instanceof Double number
                ? writers.computeIfAbsent(column, this::writer).apply(number)
                : values.text(row, column);
    }

    private DoubleFunction<String> writer(int column) {
        double[] sample = new double[Math.min(rowCount(), SAMPLED_ROWS)];
        for (int index = 0; index < sample.length; index++) {
            int row = (int) ((long) index * rowCount() / sample.length);
            sample[index] = value(row, column) instanceof Double number ? number : Double.NaN;
        }
        return formats.get(column).column(sample);
    }
}
