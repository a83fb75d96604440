package org.haulberg.io.internal.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.haulberg.model.InputException;

/** Finds the row that names a table's columns, below any title. */
public final class Header {
    /** How many rows from the top can hold the header. */
    static final int SEARCHED_ROWS = 100;

    private Row best;
    private int most;
    private int seen;

    private Header() {}

    /** The first row with the most known names; the first row if none has any; empty if the sheet is. */
    public static Optional<Row> find(Sheet sheet, Set<String> columnKeys) throws InputException {
        Header search = new Header();
        sheet.scan(row -> search.consider(row, columnKeys));
        return Optional.ofNullable(search.best).map(Header::unmerged);
    }

    /**
     * As {@link #find}, for a table whose names may all be unknown. Unless two are known, the header is the first row
     * that has more than half as many different cells as the fullest, which a title or a note has not.
     */
    public static Optional<Row> findAny(Sheet sheet, Predicate<String> isColumnName) throws InputException {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> rows.add(row) && rows.size() < SEARCHED_ROWS);
        long fullest = rows.stream()
                .mapToLong(row -> different(row, name -> true))
                .max()
                .orElse(0);
        return rows.stream()
                .filter(row -> different(row, isColumnName) >= 2 && row.cells().size() > fullest / 2)
                .findFirst()
                .or(() -> rows.stream()
                        .filter(row -> different(row, name -> true) > fullest / 2 || isNarrowMatrix(row, fullest))
                        .findFirst())
                .map(Header::unmerged);
    }

    /** Whether a row can head a matrix of one column, whose corner is empty. */
    private static boolean isNarrowMatrix(Row row, long fullest) {
        return fullest == 2 && row.cells().size() == 2 && row.cell(0).isEmpty();
    }

    private static long different(Row row, Predicate<String> counted) {
        return row.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty() && counted.test(text))
                .distinct()
                .count();
    }

    /** A name that is merged over several columns heads the first. */
    private static Row unmerged(Row header) {
        List<Cell> cells = header.cells().stream()
                .map(cell -> cell.source() == Cell.Source.MERGED ? Cell.EMPTY : cell)
                .toList();
        return Row.of(header.number(), cells).orElse(header);
    }

    private boolean consider(Row row, Set<String> columnKeys) {
        Set<String> known = new HashSet<>();
        for (Cell cell : row.cells()) {
            known.add(Names.key(cell.text()));
        }
        known.retainAll(columnKeys);
        if (best == null || known.size() > most) {
            best = row;
            most = known.size();
        }
        return ++seen < SEARCHED_ROWS && most < Math.min(2, columnKeys.size());
    }
}
