package org.haulberg.io.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/**
 * Passes one scan's rows on with every cell of a range set to the range's first cell, whatever is hidden there. A
 * range is merged, or that of an array formula which was never calculated. Rows that only a range fills are added.
 */
final class RangeFiller {
    private static final long MAX_CELLS = 10_000_000;

    private record Open(CellRange range, Cell first) {}

    private final Origin origin;
    private final Sheet.Visitor visitor;
    private final PriorityQueue<CellRange> waiting = new PriorityQueue<>(Comparator.comparingInt(CellRange::firstRow));
    private final List<Open> open = new ArrayList<>();
    private long cells;
    private int lastRow;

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
        return fillUpTo(number) && pass(number, row);
    }

    void finish() throws InputException {
        fillUpTo(Integer.MAX_VALUE);
    }

    private boolean fillUpTo(int end) throws InputException {
        while (!open.isEmpty() || !waiting.isEmpty()) {
            int next = open.isEmpty() ? Math.max(lastRow + 1, waiting.peek().firstRow()) : lastRow + 1;
            if (next >= end) {
                break;
            } else if (!pass(next, new ArrayList<>())) {
                return false;
            }
        }
        return true;
    }

    private boolean pass(int number, List<Cell> row) throws InputException {
        lastRow = number;
        while (!waiting.isEmpty() && waiting.peek().firstRow() <= number) {
            CellRange range = waiting.remove();
            open.add(new Open(range, range.firstColumn() < row.size() ? row.get(range.firstColumn()) : Cell.EMPTY));
        }
        for (Open each : open) {
            for (int column = each.range.firstColumn(); column <= each.range.lastColumn(); column++) {
                put(row, column, column == each.range.firstColumn() ? each.first : each.first.from(Cell.Source.MERGED));
            }
        }
        open.removeIf(each -> each.range.lastRow() <= number);
        Optional<Row> filled = Row.of(number, row);
        return filled.isEmpty() || visitor.visit(filled.get());
    }
}
