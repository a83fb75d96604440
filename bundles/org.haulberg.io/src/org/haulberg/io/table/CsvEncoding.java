package org.haulberg.io.table;

/** How a CSV file begins. Haulberg reads both. */
public enum CsvEncoding {
    /** Plain UTF-8, as scripts expect it. */
    UTF_8,
    /** With a byte-order mark, without which Excel takes the file to be in the local code page. */
    UTF_8_WITH_MARK;

    /** The one with the mark, or the plain one. */
    public static CsvEncoding marked(boolean mark) {
        return mark ? UTF_8_WITH_MARK : UTF_8;
    }
}
