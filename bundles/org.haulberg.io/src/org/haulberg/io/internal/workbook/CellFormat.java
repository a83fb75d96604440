package org.haulberg.io.internal.workbook;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.model.numbers.CurrencyMark;

/**
 * What an Excel number format makes of a number: a date, an amount of money, or an id with leading zeros.
 *
 * @param digits the length to which zeros fill a whole number
 */
record CellFormat(boolean date, Optional<CurrencyMark> currency, int digits) {
    static final CellFormat GENERAL = new CellFormat(false, Optional.empty(), 0);

    private static final CellFormat DATE = new CellFormat(true, Optional.empty(), 0);
    private static final int MAX_LENGTH = 255;
    /** The ids of the dates and times that a file need not spell out: Western, East Asian and Thai (ECMA-376, 18.8.30). */
    private static final int[][] BUILT_IN_DATES = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

    /** Groups 1 to 3 are text that is shown; the rest is a colour, a condition or padding. Elapsed time is a code. */
    private static final Pattern LITERAL = Pattern.compile(
            "\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*]|\\[(?![hms]+])[^\\]]*]|[_*].|General",
            Pattern.CASE_INSENSITIVE);

    /** Letters of days, months, years and times, or only those of eras, weekdays and Buddhist years; and no digits. */
    private static final Pattern DATE_CODES =
            Pattern.compile("[^0#?]*[dmyhs][^0#?]*|\\W*([egabr]\\W*)+", Pattern.CASE_INSENSITIVE);

    /** The format of an id, with the code that the workbook gives for it, or null. */
    static CellFormat of(int id, String code) {
        if (code == null || code.isEmpty()) {
            for (int[] range : BUILT_IN_DATES) {
                if (id >= range[0] && id <= range[1]) {
                    return DATE;
                }
            }
            return GENERAL;
        }
        if (code.length() > MAX_LENGTH) {
            return GENERAL;
        }
        for (String section : LITERAL.matcher(code).replaceAll("").split(";")) {
            if (DATE_CODES.matcher(section.replaceAll("(?i)(s]?)[.,]0+", "$1")).matches()) {
                return DATE;
            }
        }
        String shown = LITERAL.matcher(code).replaceAll(CellFormat::shown).replaceAll("[#?;@-]|(?<!\\p{L})\\.", " ");
        return new CellFormat(false, CurrencyMark.in(shown), code.matches("0+") ? code.length() : 0);
    }

    Cell cell(double value, DateSystem dates) {
        if (!Double.isFinite(value)) {
            return new Cell(Cell.Type.ERROR, "#NUM!");
        } else if (date) {
            return dates.cell(value);
        }
        String text = NumberText.of(value);
        boolean padded = digits > text.length() && text.chars().allMatch(Character::isDigit);
        return Cell.number(padded ? "0".repeat(digits - text.length()) + text : text, currency);
    }

    private static String shown(MatchResult literal) {
        for (int group = 1; group <= literal.groupCount(); group++) {
            if (literal.group(group) != null) {
                return Matcher.quoteReplacement(literal.group(group));
            }
        }
        return " ";
    }
}
