package org.haulberg.ui.recovery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryFolderTest {
    @TempDir
    Path home;

    private Path leave(String workspace, String name) throws IOException {
        Path copy = Files.createDirectories(home.resolve(workspace + "/.metadata/haulberg-recovery"))
                .resolve(name);
        try (InputStream sample = getClass().getResourceAsStream("samples/version-1.recovery")) {
            Files.copy(sample, copy);
        }
        return copy;
    }

    @Test
    void readsTheFirstVersion() throws IOException {
        RecoveryFile copy = RecoveryFile.read(leave("workspace", "a.recovery"));
        assertTrue(copy.original().endsWith(Path.of("Q1 #1", "cement.study")));
        assertEquals("version: 1\nscenario: cement.freight\n", new String(copy.content(), StandardCharsets.UTF_8));
    }

    @Test
    void refusesAnotherVersion() throws IOException {
        Path newer = Files.writeString(home.resolve("a.recovery"), "haulberg-recovery 2\n");
        assertThrows(IOException.class, () -> RecoveryFile.read(newer));
    }

    @Test
    void keepsAnyBytesAndNameAndNoticesAChangedOriginal() throws IOException {
        Path original = Files.writeString(home.resolve("50% #1.freight"), "saved");
        byte[] content = {0, '\n', -1};
        var written = new RecoveryFile(home.resolve("a.recovery"), original, RecoveryFile.stampOf(original));
        written.write(content);
        RecoveryFile read = RecoveryFile.read(written.path());
        assertEquals(written, read);
        assertArrayEquals(content, read.content());
        assertFalse(read.originalChanged());
        Files.writeString(original, "pulled from git");
        assertTrue(read.originalChanged());
    }

    @Test
    void offersEarlierRunsOfItsOwnAndItsNumberedWorkspacesOnly() throws IOException {
        leave("workspace", "a.recovery");
        leave("workspace-2", "b.recovery");
        leave("unrelated", "c.recovery");
        var folder = new RecoveryFolder(home.resolve("workspace"));
        Files.createFile(folder.newCopy());
        assertEquals(
                List.of("a.recovery", "b.recovery"),
                folder.leftBehind().stream()
                        .map(copy -> copy.getFileName().toString())
                        .toList());
    }
}
