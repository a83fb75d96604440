package org.haulberg.model.internal.files;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops the XML parser from gathering one huge attribute, comment or text, which it would hold in memory whole. */
final class PieceReader extends FilterReader {
    /** The most characters in one line of a file that we write. */
    static final int LONGEST = 1_000_000;
    /** Room for the parser to read ahead. */
    private static final int SLACK = 65_536;

    private int taken;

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

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        taken += Math.max(0, count);
        if (overflowed()) {
            throw new IOException("One piece of the file is too long");
        }
        return count;
    }
}
