package org.haulberg.ui.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.report.Numbers;
import org.haulberg.report.chart.Units;

/** A table's cells and headings as the text that a grid shows. Numbers are rounded here only, never when copied. */
final class CellTexts {
    static final Table NONE = Table.of("none", "", List.of(), List.of());

    private static final int SAMPLED_ROWS = 100;

    /** The columns that seem to hold whole numbers only. */
    private final BitSet whole = new BitSet();

    private Table table = NONE;
    private int sortedBy = -1;
    private boolean descending;

    Table table() {
        return table;
    }

    void show(Table shown, int sortColumn, boolean falling) {
        table = shown;
        sortedBy = sortColumn;
        descending = falling;
        whole.clear();
        int stride = 1 + shown.rowCount() / SAMPLED_ROWS;
        for (int index = 0; index < shown.columns().size(); index++) {
            int column = index;
            whole.set(
                    column,
                    IntStream.iterate(0, row -> row < shown.rowCount(), row -> row + stride)
                            .allMatch(row -> !(shown.value(row, column) instanceof Double number)
                                    || number == Math.rint(number)));
        }
    }

    IDataProvider body() {
        return new Provider(false);
    }

    IDataProvider header() {
        return new Provider(true);
    }

    boolean isNumeric(int column) {
        Column.Kind kind = table.columns().get(column).kind();
        return kind == Column.Kind.NUMBER || kind == Column.Kind.INTEGER;
    }

    String heading(int column) {
        Column described = table.columns().get(column);
        String arrow = descending ? " ▼" : " ▲";
        return Units.label(described.label(), described.unit()) + (column == sortedBy ? arrow : "");
    }

    String text(int row, int column) {
        Object value = table.value(row, column);
        if (value instanceof Double number && Double.isFinite(number)) {
            String format = whole.get(column) && number == Math.rint(number) ? "%,.0f" : "%,.2f";
            boolean ordinary = Math.abs(number) >= 1 && Math.abs(number) < 1e15;
            return ordinary ? String.format(Locale.ROOT, format, number) : Numbers.significant(number, 3);
        }
        return Csv.text(value).replace('\n', ' ');
    }

    /** The headings or the body, for NatTable. */
    private final class Provider implements IDataProvider {
        private final boolean headings;

        Provider(boolean headings) {
            this.headings = headings;
        }

        @Override
        public Object getDataValue(int column, int row) {
            if (column < 0 || column >= getColumnCount() || row < 0 || row >= getRowCount()) {
                return "";
            }
            return headings ? heading(column) : text(row, column);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("Results are read-only.");
        }

        @Override
        public int getColumnCount() {
            return table.columns().size();
        }

        @Override
        public int getRowCount() {
            return headings ? 1 : table.rowCount();
        }
    }
}
