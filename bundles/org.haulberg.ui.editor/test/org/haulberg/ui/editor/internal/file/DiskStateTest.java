package org.haulberg.ui.editor.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is read only when its bytes differ, and one that is no scenario is known as such. */
class DiskStateTest {
    @TempDir
    Path folder;

    @Test
    void skipsAFileThatWasOnlyTouched() throws InputException {
        Path file = folder.resolve("a.freight");
        FreightFiles.write(ScenarioEdits.newScenario("A"), file);
        String digest = DiskState.readIfChanged(file, null).orElseThrow().digest();
        FreightFiles.write(ScenarioEdits.newScenario("A"), file);
        assertEquals(Optional.empty(), DiskState.readIfChanged(file, digest));
        FreightFiles.write(ScenarioEdits.newScenario("B"), file);
        assertEquals(
                "B",
                DiskState.readIfChanged(file, digest).orElseThrow().scenario().getName());
    }

    @Test
    void tellsAMissingFileFromADamagedOne() throws IOException {
        Path file = folder.resolve("a.freight");
        assertFalse(DiskState.readIfChanged(file, null).orElseThrow().damaged());
        Files.writeString(file, "<scen");
        assertTrue(DiskState.readIfChanged(file, null).orElseThrow().damaged());
        assertTrue(DiskState.readIfChanged(folder, null).orElseThrow().damaged());
    }
}
