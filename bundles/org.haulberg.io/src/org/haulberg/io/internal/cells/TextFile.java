package org.haulberg.io.internal.cells;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;

/**
 * A text file whose encoding is known: from its byte-order mark, from the zero bytes of UTF-16, or because it is valid
 * UTF-8. Any other file is in the code page that the user named, or else, with a warning, in Windows-1252.
 */
public record TextFile(Path path, Charset charset) {
    private static final int BLOCK = 16_384;

    public static TextFile open(Path path, long maxBytes, ReadOptions options, Faults faults) throws InputException {
        InputFiles.requireFile(path, maxBytes);
        try {
            Charset marked = marked(path);
            if (marked != null) {
                return checked(path, marked);
            }
            long line = firstBadLine(path, StandardCharsets.UTF_8);
            if (line == 0) {
                return new TextFile(path, StandardCharsets.UTF_8);
            }
            if (options.encoding().isPresent()) {
                return checked(path, options.encoding().get());
            }
            if (isMostlyUtf8(path)) {
                throw Place.line(path, line)
                        .refuse("the file is UTF-8 but for this line, or in a code page that it does not name; "
                                + "retype the line's special letters, or name the code page with --encoding");
            }
            TextFile western = checked(path, Charset.forName("windows-1252"));
            faults.warning(
                    Place.line(path, line),
                    "the file is not UTF-8 and does not name its code page, so it was read as "
                            + "Windows-1252; if letters look wrong, save it as UTF-8 or name the code page with --encoding");
            return western;
        } catch (IOException e) {
            throw InputFiles.unreadable(path, e);
        }
    }

    /** Reads the text after the byte-order mark, and then the given ending. */
    public BufferedReader reader(String ending) throws IOException {
        InputStream bytes =
                new SequenceInputStream(Files.newInputStream(path), new ByteArrayInputStream(ending.getBytes(charset)));
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, charset));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == '\uFEFF');
            reader.reset();
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** The beginning of the text. */
    public String head(int length) throws InputException {
        try (Reader reader = reader("")) {
            char[] head = new char[length];
            return new String(head, 0, Math.max(0, reader.read(head)));
        } catch (IOException e) {
            throw InputFiles.unreadable(path, e);
        }
    }

    private static TextFile checked(Path path, Charset charset) throws IOException, InputException {
        long line = charset.canEncode() ? firstBadLine(path, charset) : 1;
        if (line > 0) {
            throw Place.line(path, line)
                    .refuse("the text is not valid " + charset.name()
                            + "; save the file as UTF-8, or name its code page with --encoding");
        }
        return new TextFile(path, charset);
    }

    /** Whether no fewer letters beyond ASCII are valid UTF-8 than are not, which Windows-1252 text all but never is. */
    private static boolean isMostlyUtf8(Path path) throws IOException {
        long balance = 0;
        try (Reader reader = new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8)) {
            char[] block = new char[BLOCK];
            for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
                for (int i = 0; i < read; i++) {
                    balance += block[i] == '\uFFFD' ? -1 : block[i] > Byte.MAX_VALUE ? 1 : 0;
                }
            }
        }
        return balance >= 0;
    }

    private static Charset marked(Path path) throws IOException, InputException {
        String head;
        try (InputStream in = Files.newInputStream(path)) {
            head = new String(in.readNBytes(BLOCK), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("PK\3\4")
                || head.startsWith("\u00D0\u00CF\u0011\u00E0")
                || head.startsWith("\u001F\u008B")) {
            throw Place.of(path)
                    .refuse("this is a workbook or an archive, not a text file; unpack it or save it as text");
        }
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        int[] zeros = new int[2];
        for (int i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) {
            zeros[i % 2]++;
        }
        if (head.startsWith("\u00FF\u00FE") || zeros[1] > head.length() / 4 + zeros[0]) {
            return StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\u00FE\u00FF") || zeros[0] > head.length() / 4 + zeros[1]
                ? StandardCharsets.UTF_16BE
                : null;
    }

    /** The first line that is not valid in an encoding, or 0. */
    private static long firstBadLine(Path path, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer chars = CharBuffer.allocate(2 * BLOCK);
        long line = 1;
        try (InputStream in = Files.newInputStream(path)) {
            for (int read = 0; read >= 0; bytes.compact()) {
                read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(0, read)).flip();
                CoderResult result = decoder.decode(bytes, chars.clear(), read < 0);
                char[] decoded = chars.array();
                for (int i = chars.position() - 1; i >= 0; i--) {
                    line += decoded[i] == '\n' ? 1 : 0;
                }
                if (result.isError()) {
                    return line;
                }
            }
        }
        return 0;
    }
}
