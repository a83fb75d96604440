package org.haulberg.io.internal.cells;

/** One cell of a CSV file or a sheet, trimmed. */
public record Cell(Type type, String text) {
    public static final Cell EMPTY = new Cell(Type.TEXT, "");

    /** What the file says a cell is. In a CSV file, all is text. */
    public enum Type {
        TEXT,
        /** The text has a decimal point, whatever the workbook's language. */
        NUMBER,
        /** A number shown as a date or a time. */
        DATE,
        /** The text is a spreadsheet's error, such as #DIV/0!. */
        ERROR,
        /** A formula whose value was not stored. */
        FORMULA
    }

    public static Cell text(String text) {
        return text.isEmpty() ? EMPTY : new Cell(Type.TEXT, text);
    }

    public boolean isEmpty() {
        return type == Type.TEXT && text.isEmpty();
    }

    /** Why the cell can be read neither as text nor as a number, or null if it can. */
    public String defect() {
        return switch (type) {
            case TEXT, NUMBER -> null;
            case DATE ->
                "the spreadsheet has turned this cell into a date; format it as text or as a number, and type it again";
            case ERROR -> "the cell holds the error " + Names.quote(text) + "; mend its formula";
            case FORMULA ->
                "the formula has no stored value; open the workbook in a spreadsheet, recalculate and save it";
        };
    }
}
