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
        return search.best == null
                ? Optional.empty()
                : Optional.of(whole(search.best, sheet, name -> columnKeys.contains(Names.key(name))));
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
        Optional<Row> top = rows.stream()
                .filter(row -> different(row, isColumnName) >= 2 && row.cells().size() > fullest / 2)
                .findFirst()
                .or(() -> rows.stream()
                        .filter(row -> different(row, name -> true) > fullest / 2 || isNarrowMatrix(row, fullest))
                        .findFirst());
        return top.isEmpty() ? top : Optional.of(whole(top.get(), sheet, isColumnName));
    }

    /**
     * The header that begins with a row. Where a known name is merged down into the next row, the header has two levels,
     * and a lower name that is not known by itself follows the name of its group, as in "price 0".
     */
    private static Row whole(Row top, Sheet sheet, Predicate<String> isColumnName) throws InputException {
        List<Row> next = new ArrayList<>();
        if (sheet.separator() == Sheet.NO_SEPARATOR) {
            sheet.scan(row -> row.number() <= top.number() || !next.add(row));
        }
        if (next.isEmpty()
                || next.get(0).cells().stream()
                        .noneMatch(
                                cell -> cell.source() == Cell.Source.MERGED_DOWN && isColumnName.test(cell.text()))) {
            return unmerged(top);
        }
        Row lower = unmerged(next.get(0));
        List<Cell> names = new ArrayList<>();
        for (int i = 0; i < Math.max(top.cells().size(), lower.cells().size()); i++) {
            Cell name = lower.cell(i);
            if (name.isEmpty()) {
                names.add(unmerged(top).cell(i));
            } else if (name.source() == Cell.Source.MERGED_DOWN
                    || top.cell(i).isEmpty()
                    || isColumnName.test(name.text())) {
                names.add(name);
            } else {
                names.add(Cell.text(top.cell(i).text() + " " + name.text()));
            }
        }
        return Row.of(lower.number(), names).orElse(lower);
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
