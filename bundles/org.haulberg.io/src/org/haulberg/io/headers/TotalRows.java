package org.haulberg.io.headers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;

/** Knows the labels of the rows that sum up others. Read as data, they would count everything twice. */
public final class TotalRows {
    private static final String WORD =
            "(grand |sub-? ?)?(totals?|sum|(zwischen|gesamt)?summe|gesamt|(gesamt|teil)?ergebnis|totale|totaal)";
    private static final Pattern ALONE = Pattern.compile("(?iu)" + WORD + "( général| general)?:?");
    private static final Pattern AMONG_WORDS = Pattern.compile("(?iu)" + WORD + "\\b.*|.* " + WORD + ":?");

    private static final Pattern AFTER_NAME = Pattern.compile("(?iu)(.+?) " + WORD + ":?");

    private TotalRows() {}

    /** Whether a name is nothing but such a label. A carrier may well be called Total Quality Logistics. */
    public static boolean isLabel(String name) {
        return ALONE.matcher(Names.shorten(name)).matches();
    }

    /** Whether one of the cells, of a row that is no whole shipment, holds a label, as in "March total". */
    public static boolean hasLabel(List<Cell> cells) {
        return cells.stream()
                .anyMatch(
                        cell -> AMONG_WORDS.matcher(Names.shorten(cell.text())).matches());
    }

    /** The name whose subtotal a label may be, as Acme for "Acme Total". */
    public static Optional<String> summed(String label) {
        Matcher subtotal = AFTER_NAME.matcher(Names.shorten(label));
        return subtotal.matches() ? Optional.of(subtotal.group(1)) : Optional.empty();
    }
}
