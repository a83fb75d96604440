package org.haulberg.io.internal.cells;

import java.util.List;
import java.util.Optional;

/**
 * A row that is not empty.
 *
 * @param number the row of the sheet, or the line of the file on which the row begins, from 1
 * @param cells the cells up to the last one that is not empty
 */
public record Row(int number, List<Cell> cells) {
    /** Makes a row without its trailing empty cells, or none if all are empty. */
    public static Optional<Row> of(int number, List<Cell> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size == 0
                ? Optional.empty()
                : Optional.of(new Row(number, size == cells.size() ? cells : cells.subList(0, size)));
    }

    /** The cell in a column; a column that is missing, given as -1, is empty. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
}
