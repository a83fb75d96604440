package org.haulberg.model.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.haulberg.model.storage.Replacement;

/**
 * Writes a file all or nothing. The bytes go to a hidden file beside it, reach the disk, and then take its name, so a
 * kill or a full disk leaves the old file whole. A symbolic link stays a link, and permissions are kept.
 */
public final class AtomicFiles {
    /** What is to be written. */
    @FunctionalInterface
    public interface Content {
        /** Writes the whole file to a buffered stream, which it may close or leave open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Creates or replaces the file with the given bytes. */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    /**
     * Creates or replaces the file. Its folder must exist. A file that is read-only, or that another
     * program holds, is refused; a pipe is written in place.
     */
    public static void write(Path file, Content content) throws IOException {
        write(file, file, content);
    }

    /** Creates or replaces a copy of a file, which nobody can read who cannot read the original. */
    public static void copy(Path original, Path copy) throws IOException {
        write(copy, original, out -> Files.copy(original, out));
    }

    private static void write(Path file, Path permissionsOf, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "It is a folder");
        }
        Replacement.requireFree(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Replacement.followLinks(file.toAbsolutePath());
        if (!Files.isDirectory(target.getParent())) {
            throw new NoSuchFileException(file.toString(), null, "Its folder does not exist");
        }
        Path draft = target.resolveSibling(
                ".haulberg-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Replacement.createLike(permissionsOf, draft);
            try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            Replacement.sync(target.getParent());
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
