package org.haulberg.io.internal.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Repairs the CSV of programs that write text without quoting it. A cell that begins with a quotation mark, but is not
 * a well-formed quoted cell, is quoted as it stands. It never reaches into the next line, so no row is swallowed.
 */
final class StrayQuotes extends Reader {
    private static final char QUOTE = '"';

    private final BufferedReader in;
    private final char separator;
    private final int maxCell;
    private final StringBuilder cell = new StringBuilder();
    private int passed;

    StrayQuotes(BufferedReader in, char separator, int maxCell) {
        this.in = in;
        this.separator = separator;
        this.maxCell = maxCell;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (passed < cell.length() || nextCell())) {
            buffer[offset + count++] = cell.charAt(passed++);
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Takes a cell with the character that ends it. */
    private boolean nextCell() throws IOException {
        cell.setLength(0);
        passed = 0;
        int c = in.read();
        for (; c == ' ' && cell.length() < maxCell; c = in.read()) {
            cell.append(' ');
        }
        c = c == QUOTE ? quoted() : copyToEnd(c);
        if (c >= 0) {
            cell.append((char) c);
        }
        return !cell.isEmpty();
    }

    private int quoted() throws IOException {
        in.mark(2 * maxCell + 2);
        int start = cell.append(QUOTE).length();
        boolean closed = false;
        int c = in.read();
        for (; c >= 0 && (!closed || c == QUOTE) && cell.length() < maxCell; c = in.read()) {
            closed ^= c == QUOTE;
            cell.append((char) c);
        }
        for (; closed && c == ' ' && cell.length() < maxCell; c = in.read()) {
            cell.append(' ');
        }
        if (closed && endsCell(c)) {
            return c;
        }
        if (!closed || cell.indexOf("\n") >= 0 || cell.indexOf("\r") >= 0) {
            in.reset();
            cell.setLength(start);
            c = in.read();
        }
        c = copyToEnd(c);
        String text = cell.substring(start - 1).replace("\"", "\"\"");
        cell.setLength(start);
        cell.append(text).append(QUOTE);
        return c;
    }

    private int copyToEnd(int first) throws IOException {
        int c = first;
        for (; !endsCell(c) && cell.length() < maxCell; c = in.read()) {
            cell.append((char) c);
        }
        return c;
    }

    private boolean endsCell(int c) {
        return c < 0 || c == separator || c == '\n' || c == '\r';
    }
}
