package org.haulberg.io.internal.cells;

import java.util.regex.Pattern;

/**
 * Keeps text as it is on its way through a spreadsheet. In CSV, text that would become a formula or another number
 * gets a leading apostrophe, and so does a formula after a semicolon, tab, bar or line end in it.
 * In CSV and workbooks, text with spaces at its ends, which readers trim, is put between
 * two apostrophes. Each rule also covers text that looks guarded already, so that taking the guard off is exact.
 */
public final class TextGuard {
    private static final int SPREADSHEET_DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("(\\d[\\d,]*+\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?%?");
    private static final Pattern STABLE_NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d*[1-9])?");
    /** Where a spreadsheet that splits at another separator would begin a cell or a row, quotation marks or not. */
    private static final String BREAKS = ";\t|\r\n";

    private static final String FORMULA = "(?=['\"]*+[-+@]|[ '\"]*+=)";
    private static final Pattern FORMULA_INSIDE = Pattern.compile("([" + BREAKS + "])" + FORMULA);
    private static final Pattern GUARDED_INSIDE = Pattern.compile("([" + BREAKS + "])'" + FORMULA);

    private TextGuard() {}

    public static String forCsv(String text) {
        return guardEnds(hasBreak(text) ? FORMULA_INSIDE.matcher(text).replaceAll("$1'") : text);
    }

    public static String fromCsv(String cell) {
        String text = unguardEnds(cell);
        return text.indexOf('\'') < 0 ? text : GUARDED_INSIDE.matcher(text).replaceAll("$1");
    }

    private static boolean hasBreak(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (BREAKS.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String guardEnds(String text) {
        if (needsPair(text)) {
            return "'" + text + "'";
        }
        return isRisky(text) ? "'" + text : text;
    }

    private static String unguardEnds(String cell) {
        if (!cell.startsWith("'")) {
            return isTextFormula(cell) ? cell.substring(2, cell.length() - 1) : cell;
        }
        if (isPair(cell)) {
            return cell.substring(1, cell.length() - 1);
        }
        return isRisky(cell) ? cell.substring(1) : cell;
    }

    /** A text cell needs no apostrophe, except to keep one of its own from being taken for a guard. */
    public static String forWorkbook(String text) {
        return needsPair(text) || text.startsWith("'") ? guardEnds(text) : text;
    }

    /** Takes the guard off too, as the sheet may have begun as one of our CSV files. */
    public static String fromWorkbook(String cell) {
        return cell.startsWith("'") ? unguardEnds(cell) : cell;
    }

    /** Removes spaces of all kinds from both ends, with the invisible ones that pasting from the web brings. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    /** Other programs write ="007" to keep the zeros. */
    private static boolean isTextFormula(String cell) {
        return cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    }

    private static boolean isPair(String cell) {
        return cell.length() > 2
                && cell.startsWith("'")
                && cell.endsWith("'")
                && needsPair(cell.substring(1, cell.length() - 1));
    }

    private static boolean needsPair(String text) {
        if (text.isEmpty()) {
            return false;
        }
        char last = text.charAt(text.length() - 1);
        return isSpace(text.charAt(0)) || isSpace(last) || last == '\'' && (text.startsWith("'") || isRisky(text));
    }

    private static boolean isRisky(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        if (start == text.length()) {
            return false;
        }
        String rest = text.substring(start);
        char first = rest.charAt(0);
        if (first == '=' || first == '+' || first == '@' || CsvSheet.isOnlySeparators(rest)) {
            return true;
        }
        if (first == '-' || first == '.' || first >= '0' && first <= '9') {
            boolean stable = rest.length() <= SPREADSHEET_DIGITS
                    && STABLE_NUMBER.matcher(rest).matches();
            return !stable && (first == '-' || NUMBER.matcher(rest).matches());
        }
        return !rest.equals("TRUE") && rest.equalsIgnoreCase("true")
                || !rest.equals("FALSE") && rest.equalsIgnoreCase("false");
    }
}
