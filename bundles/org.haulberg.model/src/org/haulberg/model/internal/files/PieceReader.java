package org.haulberg.model.internal.files;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Stands between the file and the XML parser. It stops the parser from gathering one huge attribute, comment or text,
 * which it would hold in memory whole, and from ever seeing a document type declaration, which it scans even when told
 * not to use it.
 */
final class PieceReader extends FilterReader {
    /** The most characters in one line of a file that we write. */
    static final int LONGEST = 1_000_000;

    static final String DOCTYPE = "<!DOCTYPE";
    /** Room for the parser to read ahead. */
    private static final int SLACK = 65_536;

    private int taken;
    /** How much of {@link #DOCTYPE} the latest characters spell. */
    private int matched;

    PieceReader(Reader in) {
        super(in);
    }

    /** Tells that the parser has handed over what it read so far. */
    void nextPiece() {
        taken = 0;
    }

    boolean overflowed() {
        return taken > LONGEST + SLACK;
    }

    boolean metDoctype() {
        return matched == DOCTYPE.length();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        taken += Math.max(0, count);
        for (int i = offset; i < offset + count && !metDoctype(); i++) {
            if (buffer[i] == '<') {
                matched = 1;
            } else if (matched > 0) {
                matched = buffer[i] == DOCTYPE.charAt(matched) ? matched + 1 : 0;
            }
        }
        if (overflowed() || metDoctype()) {
            throw new IOException("The parser may not read on");
        }
        return count;
    }
}
