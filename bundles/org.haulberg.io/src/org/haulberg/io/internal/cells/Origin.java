package org.haulberg.io.internal.cells;

import java.nio.file.Path;

/**
 * Where rows come from, for naming the place of a problem.
 *
 * @param file the file as the user named it
 * @param sheet the sheet's name, or the empty string for a text file
 */
public record Origin(String file, String sheet) {
    private static final int LETTERS = 26;

    public static Origin of(Path file) {
        return new Origin(file.toString(), "");
    }

    public Place whole() {
        return new Place(file, sheet.isEmpty() ? "" : "sheet " + sheet);
    }

    public Place row(int row) {
        return new Place(file, (sheet.isEmpty() ? "" : "sheet " + sheet + ", ") + "row " + row);
    }

    /** The place of a cell; the column's index is -1 if the table lacks that column. */
    public Place cell(int row, int column, String header) {
        String name = header.isEmpty() ? letters(column) : Names.shorten(header);
        String address = sheet.isEmpty() || column < 0 ? "" : " (" + letters(column) + row + ")";
        return new Place(file, row(row).within() + ", column " + name + address);
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
