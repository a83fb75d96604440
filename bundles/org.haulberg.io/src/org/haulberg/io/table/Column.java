package org.haulberg.io.table;

/**
 * A column of a {@link Table}.
 *
 * @param name the header in files, such as {@code closing_stock}
 * @param label the header on screen, such as "Closing stock"
 * @param kind what the cells hold
 * @param unit the unit of the numbers, or the empty string
 * @param help one line on what the column means
 */
public record Column(String name, String label, Kind kind, String unit, String help) {
    /** What the cells of a column hold, where they are not empty. */
    public enum Kind {
        /** A {@link String}. */
        TEXT,
        /** A {@link Double}, or a word such as {@code closed} in its place. */
        NUMBER,
        /** An {@link Integer}. */
        INTEGER,
        /** A {@link Boolean}. */
        FLAG
    }

    /** Makes a column whose label is its name in words. */
    public static Column of(String name, Kind kind, String unit, String help) {
        String words = name.replace('_', ' ').replace("npv", "NPV");
        return new Column(name, Character.toUpperCase(words.charAt(0)) + words.substring(1), kind, unit, help);
    }
}
