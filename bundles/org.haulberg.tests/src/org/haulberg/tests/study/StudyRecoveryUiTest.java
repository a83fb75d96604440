package org.haulberg.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.haulberg.ui.recovery.RecoveryFile;
import org.haulberg.ui.recovery.RecoveryFolder;
import org.haulberg.ui.study.internal.StudyEditor;
import org.junit.jupiter.api.Test;

class StudyRecoveryUiTest extends StudyFixture {
    private static List<Path> copies() {
        try {
            return RecoveryFolder.current().copies();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void getsUnsavedEditsBackFromTheRecoveryCopy() throws Exception {
        String design = "sweep:\n  - parameter: markets.price_sensitivity\n    steps: 1, 1.5\n";
        StudyEditor editor = open(design);
        field(Text.class, "steps").setText("1:3:0.5");
        await("the recovery copy", () -> !copies().isEmpty());
        Path left = Files.copy(copies().get(0), folder.resolve("left.recovery"));
        page.closeEditor(editor, false);
        await("the copy to go", () -> copies().isEmpty());

        editor = open(design);
        editor.recover(RecoveryFile.read(left));
        assertTrue(editor.isDirty());
        assertEquals("1:3:0.5", field(Text.class, "steps").getText());
        assertTrue(Files.exists(left));
        page.saveEditor(editor, false);
        assertTrue(Files.readString(folder.resolve("a.study")).endsWith("steps: 1:3:0.5\n"));
        assertFalse(Files.exists(left));
    }
}
