package org.haulberg.ui.recovery;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.haulberg.model.files.AtomicFiles;

/**
 * A recovery copy on disk. Three lines of ASCII name the format, the edited file and that file's state; the editor's
 * content follows unchanged, so that a text editor can salvage it too.
 *
 * @param path the copy itself
 * @param original the file that was being edited
 * @param stamp the size and time of the original when the editor last agreed with it
 */
public record RecoveryFile(Path path, Path original, String stamp) {
    static final String EXTENSION = ".recovery";

    private static final String FORMAT = "haulberg-recovery 1";
    private static final int HEADER_LINES = 3;

    /** Reads a copy's header. A file of another format or version is refused. */
    public static RecoveryFile read(Path path) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            if (!line(in).equals(FORMAT)) {
                throw new IOException(path + " is no recovery copy that this version can read.");
            }
            return new RecoveryFile(path, Path.of(URI.create(line(in))), line(in));
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            throw new IOException(path + " does not name the file that it is a copy of.", e);
        }
    }

    /** What tells whether a file has been touched; empty for a missing file. */
    static String stampOf(Path file) {
        try {
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime();
        } catch (IOException missing) {
            return "";
        }
    }

    /** The editor's content. */
    public byte[] content() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            for (int k = 0; k < HEADER_LINES; k++) {
                line(in);
            }
            return in.readAllBytes();
        }
    }

    /** Whether the original has been changed or deleted since the edits began. */
    public boolean originalChanged() {
        return !stamp.equals(stampOf(original));
    }

    Instant written() throws IOException {
        return Files.getLastModifiedTime(path).toInstant();
    }

    void write(byte[] content) throws IOException {
        String header = FORMAT + "\n" + original.toUri().toASCIIString() + "\n" + stamp + "\n";
        AtomicFiles.write(path, out -> {
            out.write(header.getBytes(StandardCharsets.US_ASCII));
            out.write(content);
        });
    }

    private static String line(InputStream in) throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n' && next >= 0; next = in.read()) {
            line.append((char) next);
        }
        return line.toString();
    }
}
