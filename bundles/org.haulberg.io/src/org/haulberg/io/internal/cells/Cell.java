package org.haulberg.io.internal.cells;

import java.time.LocalDate;
import java.util.Optional;
import org.haulberg.model.numbers.CurrencyMark;

/**
 * One cell of a CSV file or a sheet, trimmed.
 *
 * @param currency the currency that a workbook's format shows with a number
 */
public record Cell(Type type, String text, Optional<CurrencyMark> currency, Source source) {
    public static final Cell EMPTY = new Cell(Type.TEXT, "");
    private static final int DATE_LENGTH = "2025-01-31".length();

    /** What the file says a cell is. In a CSV file, all is text. */
    public enum Type {
        TEXT,
        /** The text has a decimal point, whatever the workbook's language. */
        NUMBER,
        /** A date or a time. The text is as in 2025-01-31, 2025-01-31T08:30 or 08:30. */
        DATE,
        /** The text is a spreadsheet's error, such as #DIV/0!. */
        ERROR,
        /** A formula that was never calculated. The text is the placeholder stored for it, if any. */
        FORMULA
    }

    /** Where a cell's value comes from. */
    public enum Source {
        STORED,
        /** From the cell to its left, with which it is merged. */
        MERGED,
        /** From the cell above, with which it is merged. */
        MERGED_DOWN,
        /** From a formula that the workbook asks to have calculated again, so it may be out of date. */
        UNCONFIRMED
    }

    public Cell(Type type, String text) {
        this(type, text, Optional.empty(), Source.STORED);
    }

    public static Cell number(String text, Optional<CurrencyMark> currency) {
        return new Cell(Type.NUMBER, text, currency, Source.STORED);
    }

    public Cell from(Source other) {
        return new Cell(type, text, currency, other);
    }

    public static Cell text(String text) {
        return text.isEmpty() ? EMPTY : new Cell(Type.TEXT, text);
    }

    public boolean isEmpty() {
        return type == Type.TEXT && text.isEmpty();
    }

    /** The day of a workbook's date cell. Text that spells a date, and a time of day alone, give none. */
    public Optional<LocalDate> date() {
        return type == Type.DATE && text.length() >= DATE_LENGTH && text.charAt("2025".length()) == '-'
                ? Optional.of(LocalDate.parse(text.substring(0, DATE_LENGTH)))
                : Optional.empty();
    }

    /** Why the cell can be read neither as text nor as a number, or null if it can. */
    public String defect() {
        return switch (type) {
            case TEXT, NUMBER -> null;
            case DATE ->
                "the spreadsheet has turned this cell into a date; format it as text or as a number, and type it again";
            case ERROR -> "the cell holds the error " + Names.quote(text) + "; mend its formula";
            case FORMULA ->
                (text.isEmpty()
                                ? "the formula has no stored value, as it was never calculated"
                                : "the formula was never calculated, or not since it last changed, so its stored value "
                                        + Names.quote(text) + " cannot be trusted")
                        + "; open the workbook in a spreadsheet, "
                        + "recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it";
        };
    }
}
