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
    private Table totals = NONE;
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

    /** Shows one row of totals below the headings, in the columns of the same names; {@link #NONE} for no such row. */
    void showTotals(Table row) {
        totals = row;
    }

    /** Returns a column's total, with its unit if that is not the column's. */
    String total(int column) {
        Column shown = table.columns().get(column);
        int place = TableKeys.indexOf(totals, shown.name());
        if (place < 0 || totals.rowCount() == 0) {
            return column == 0 && totals != NONE ? "All" : "";
        }
        Column total = totals.columns().get(place);
        String text = totals.text(0, place);
        if (text.isEmpty()) {
            return text;
        }
        return (total.label().equals(shown.label()) || total.name().endsWith(ComparedRows.CHANGE) ? "" : "mean ")
                + Units.after(text, total.unit().equals(shown.unit()) ? "" : total.unit());
    }

    /** Says how a column's total comes about. */
    String totalHelp(int column) {
        int place = TableKeys.indexOf(totals, table.columns().get(column).name());
        return place < 0 ? null : totals.columns().get(place).help();
    }

    int headerRows() {
        return totals == NONE ? 1 : 2;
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
            if (headings) {
                return row == 0 ? heading(column) : total(column);
            }
            return text(row, column);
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
            return headings ? headerRows() : table.rowCount();
        }
    }
}
