package org.haulberg.io.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/**
 * Passes one scan's rows on with every cell of a range set to the range's first cell, whatever is hidden there. A
 * range is merged, or that of an array formula which was never calculated. A row that holds nothing of its own is only
 * the lower part of a tall row, and is left out.
 */
final class RangeFiller {
    private static final long MAX_CELLS = 10_000_000;

    private record Open(CellRange range, Cell first) {}

    private final Origin origin;
    private final Sheet.Visitor visitor;
    private final PriorityQueue<CellRange> waiting = new PriorityQueue<>(Comparator.comparingInt(CellRange::firstRow));
    private final List<Open> open = new ArrayList<>();
    private long cells;

    RangeFiller(Origin origin, Sheet.Visitor visitor) {
        this.origin = origin;
        this.visitor = visitor;
    }

    /** Sets a cell of a row that may be shorter. */
    static void put(List<Cell> row, int column, Cell cell) {
        if (column < 0 || column >= CellRange.MAX_COLUMNS) {
            throw new IllegalArgumentException("not a column");
        }
        while (row.size() <= column && !cell.isEmpty()) {
            row.add(Cell.EMPTY);
        }
        if (column < row.size()) {
            row.set(column, cell);
        }
    }

    /** Adds a range, before its first row. */
    void add(CellRange range) throws InputException {
        cells += range.area();
        if (cells > MAX_CELLS) {
            throw origin.whole().refuse("the merged ranges cover more than the limit of ten million cells");
        }
        waiting.add(range);
    }

    /** Takes the next row that the file holds, and tells whether more are wanted. */
    boolean row(int number, List<Cell> row) throws InputException {
        while (!waiting.isEmpty() && waiting.peek().firstRow() <= number) {
            CellRange range = waiting.remove();
            boolean stored = range.firstRow() == number && range.firstColumn() < row.size();
            open.add(new Open(range, stored ? row.get(range.firstColumn()) : Cell.EMPTY));
        }
        open.removeIf(each -> each.range.lastRow() < number);
        for (Open each : open) {
            Cell first = each.range.firstRow() == number ? each.first : each.first.from(Cell.Source.MERGED_DOWN);
            for (int column = each.range.firstColumn(); column <= each.range.lastColumn(); column++) {
                put(row, column, column == each.range.firstColumn() ? first : first.from(Cell.Source.MERGED));
            }
        }
        boolean own = row.stream()
                .anyMatch(cell -> !cell.isEmpty()
                        && cell.source() != Cell.Source.MERGED
                        && cell.source() != Cell.Source.MERGED_DOWN);
        return !own || visitor.visit(Row.of(number, row).orElseThrow());
    }
}
