package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.numbers.Notation;

/**
 * Selected cells of a {@link SheetView}. The row after the last one stands for a new row.
 *
 * @param byRow the selected columns of each row that has any, rows and columns in rising order
 */
public record Cells(SortedMap<Integer, BitSet> byRow) {
    /** The cells of a rectangle. */
    public static Cells of(int row, int column, int rows, int columns) {
        return new Cells(new TreeMap<>()).add(row, column, rows, columns);
    }

    /** Adds the cells of a rectangle. */
    public Cells add(int row, int column, int rows, int columns) {
        for (int r = row; r < row + rows && columns > 0; r++) {
            byRow.computeIfAbsent(r, unselected -> new BitSet()).set(column, column + columns);
        }
        return this;
    }

    /** The columns in which any cell is selected. */
    public int[] columns() {
        var columns = new BitSet();
        byRow.values().forEach(columns::or);
        return columns.stream().toArray();
    }

    /** The elements of the rows in which any cell is selected. */
    public List<EObject> elements(SheetView view) {
        return byRow.headMap(view.rows().size()).keySet().stream()
                .map(view.rows()::get)
                .toList();
    }

    /** Whether there are cells, and they make up whole rows. */
    public boolean areWholeRows(SheetView view) {
        return !byRow.isEmpty()
                && byRow.values().stream()
                        .allMatch(row -> row.cardinality() == view.columns().size());
    }

    /** The cells as text for the clipboard, with the rows and columns between them left out, and the decimal mark that the user's spreadsheet expects. */
    public String text(SheetView view, boolean withHeadings) {
        List<SheetColumn> columns =
                IntStream.of(columns()).mapToObj(view.columns()::get).toList();
        char mark = Notation.of(Locale.getDefault(Locale.Category.FORMAT)) == Notation.DECIMAL_COMMA ? ',' : '.';
        var rows = new ArrayList<List<String>>();
        if (withHeadings) {
            rows.add(columns.stream().map(column -> Block.guard(column.label())).toList());
        }
        for (EObject row : elements(view)) {
            rows.add(columns.stream()
                    .map(column ->
                            column.isNumber() ? column.text(row).replace('.', mark) : Block.guard(column.text(row)))
                    .toList());
        }
        return Block.format(rows);
    }
}
