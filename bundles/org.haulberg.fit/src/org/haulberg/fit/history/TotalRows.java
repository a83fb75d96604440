package org.haulberg.fit.history;

import java.util.List;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;

/** Knows the labels of the rows that sum up others. Read as loads, they would count the history twice. */
final class TotalRows {
    private static final String WORD =
            "(grand |sub-? ?)?(totals?|sum|(zwischen|gesamt)?summe|gesamt|(gesamt|teil)?ergebnis|totale|totaal)";
    private static final Pattern ALONE = Pattern.compile("(?iu)" + WORD + "( général| general)?:?");
    private static final Pattern AMONG_WORDS = Pattern.compile("(?iu)" + WORD + "\\b.*|.* " + WORD + ":?");

    private TotalRows() {}

    /** Whether a name is nothing but such a label. A carrier may well be called Total Quality Logistics. */
    static boolean isLabel(String name) {
        return ALONE.matcher(Names.shorten(name)).matches();
    }

    /** Whether one of the cells, of a row that is no whole shipment, holds a label, as in "March total". */
    static boolean hasLabel(List<Cell> cells) {
        return cells.stream()
                .anyMatch(
                        cell -> AMONG_WORDS.matcher(Names.shorten(cell.text())).matches());
    }
}
