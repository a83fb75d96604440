package org.haulberg.fit.history;

import java.util.Optional;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;

/**
 * A date in several columns: a year, with a quarter, a week, a month, or a month and a day.
 *
 * @param part the column that has the role of the date
 * @param month the column of the month if the part is the day, or else -1
 * @param prefix stands before the part's number, as the Q of Q3
 */
record SplitDate(int part, int year, int month, String prefix) {
    /** The columns that complete the one of the date, if that is headed by a part of a date. */
    static Optional<SplitDate> of(DataTable data, int column) {
        int year = data.column("year", "jahr");
        int month = data.column("month", "monat");
        SplitDate split = switch (Names.key(data.names().get(column))) {
            case "month", "monat" -> new SplitDate(column, year, -1, "");
            case "quarter" -> new SplitDate(column, year, -1, "Q");
            case "week" -> new SplitDate(column, year, -1, "W");
            case "day" -> month < 0 ? null : new SplitDate(column, year, month, "");
            default -> null;
        };
        return Optional.ofNullable(split).filter(any -> year >= 0);
    }

    /** The row's date as one text. A part that is more than a small number or a word is a whole date already. */
    String text(Row row) {
        String own = row.cell(part).text();
        boolean number = !own.isEmpty() && own.length() <= 2 && Character.isDigit(own.charAt(0));
        boolean word =
                !own.isEmpty() && (own.length() <= "W53".length() || own.chars().allMatch(Character::isLetter));
        if (!number && !word) {
            return own;
        }
        return row.cell(year).text() + "-" + (month < 0 ? "" : row.cell(month).text() + "-") + (number ? prefix : "")
                + own;
    }
}
