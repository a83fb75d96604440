package org.haulberg.io.internal.workbook;

/** A rectangle of cells, with its last row and column. Rows count from 1, and columns from 0. */
record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    static final int MAX_COLUMNS = 16_384;
    private static final int LETTERS = 26;

    CellRange {
        if (firstRow < 1
                || lastRow < firstRow
                || firstColumn < 0
                || lastColumn < firstColumn
                || lastColumn >= MAX_COLUMNS) {
            throw new IllegalArgumentException("not a range of cells");
        }
    }

    /**
     * Reads B2:C5, or B2.
     *
     * @throws IllegalArgumentException if it is neither
     */
    static CellRange parse(String reference) {
        String[] corners = reference.replace("$", "").split(":", 2);
        String last = corners[corners.length - 1];
        return new CellRange(row(corners[0]), column(corners[0]), row(last), column(last));
    }

    /** The column of an address such as B2; -1 if it names none. */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)) && column <= MAX_COLUMNS; i++) {
            column = column * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    long area() {
        return (lastRow - firstRow + 1L) * (lastColumn - firstColumn + 1);
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceFirst("^[A-Za-z]+", ""));
    }
}
