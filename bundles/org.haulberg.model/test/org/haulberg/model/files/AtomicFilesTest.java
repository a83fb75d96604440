package org.haulberg.model.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A write is all or nothing. */
class AtomicFilesTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @Test
    void theOldFileIsWholeDuringTheWriteAndAfterItFails() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    out.flush();
                    assertEquals("old", Files.readString(file));
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void theContentMayCloseItsStream() throws IOException {
        AtomicFiles.write(folder.resolve("a"), out -> {
            out.write(NEW);
            out.close();
        });
        assertEquals("new", Files.readString(folder.resolve("a")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
        AtomicFiles.write(link, NEW);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToNothingIsWrittenThroughAndALoopIsRefused() throws IOException {
        AtomicFiles.write(Files.createSymbolicLink(folder.resolve("link"), Path.of("a")), NEW);
        assertEquals("new", Files.readString(folder.resolve("a")));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThrows(FileSystemException.class, () -> AtomicFiles.write(loop, NEW));
    }

    @Test
    void aFolderOrAMissingFolderIsRefused() {
        assertThrows(FileSystemException.class, () -> AtomicFiles.write(folder, NEW));
        assertThrows(NoSuchFileException.class, () -> AtomicFiles.write(folder.resolve("none/a"), NEW));
    }
}
