package org.haulberg.ui.internal.table;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.haulberg.figures.Units;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** A table's cells and headings as the text that a grid shows. Numbers are rounded here only, never when copied. */
final class CellTexts {
    static final Table NONE = Table.of("none", "", List.of(), List.of());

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
        return table.text(row, column).replace('\n', ' ');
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
