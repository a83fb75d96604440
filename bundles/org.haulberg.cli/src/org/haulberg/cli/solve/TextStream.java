package org.haulberg.cli.solve;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Passes UTF-8 on to a writer as it comes, even where a write ends inside a letter. Closing leaves the writer open. */
public final class TextStream extends OutputStream {
    private static final int BUFFER = 1 << 14;

    private final PrintWriter out;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer letters = CharBuffer.allocate(BUFFER);

    /** A stream into this writer. */
    public TextStream(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        int done = 0;
        while (done < length) {
            int part = Math.min(length - done, bytes.remaining());
            bytes.put(source, offset + done, part).flip();
            decoder.decode(bytes, letters.clear(), false);
            out.write(letters.array(), 0, letters.position());
            bytes.compact();
            done += part;
        }
    }

    @Override
    public void close() {
        out.flush();
    }
}
