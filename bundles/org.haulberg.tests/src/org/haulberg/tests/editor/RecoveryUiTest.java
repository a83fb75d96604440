package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.model.scenario.Plant;
import org.haulberg.ui.recovery.RecoveryFile;
import org.haulberg.ui.recovery.RecoveryFolder;
import org.haulberg.ui.recovery.RecoveryOffer;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** Unsaved edits outlive the workbench, and Undo works wherever the focus is. */
class RecoveryUiTest extends EditorFixture {
    private List<Path> copies() {
        try {
            return RecoveryFolder.current().copies();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private Plant plant() {
        return driver.scenario().getPlants().get(0);
    }

    /** Edits the file, and leaves what a killed workbench would: the file as it was, and the copy. */
    private RecoveryFile editAndLose() throws Exception {
        open(chain());
        driver.session().edit("Capacity", () -> plant().setCapacity(4321));
        driver.await("the recovery copy", () -> !copies().isEmpty());
        Path left = Files.copy(copies().get(0), folder.resolve("left.recovery"));
        driver.close();
        assertEquals(List.of(), copies());
        return RecoveryFile.read(left);
    }

    private void recover(RecoveryFile copy) {
        driver.pressWhenShown("Recover");
        RecoveryOffer.offer(EditorDriver.page(), List.of(copy));
        driver = new EditorDriver(file());
        driver.picture();
        assertEquals(4321, plant().getCapacity());
    }

    @Test
    void recoversEditsAsUnsavedAndDropsTheCopyOnceTheyAreSaved() throws Exception {
        RecoveryFile copy = editAndLose();
        String saved = Files.readString(file());
        recover(copy);
        assertTrue(driver.editor.isDirty());
        assertEquals(saved, Files.readString(file()));
        assertTrue(Files.exists(copy.path()));

        driver.editor.doSave(null);
        assertTrue(Files.readString(file()).contains("4321"));
        assertFalse(Files.exists(copy.path()));
    }

    @Test
    void warnsIfTheFileHasChangedSince() throws Exception {
        RecoveryFile copy = editAndLose();
        Files.writeString(file(), Files.readString(file()).replace("Chain", "A colleague's chain"));
        recover(copy);
        driver.await("the warning", () -> driver.editor.notice().contains("changed on disk"));
        assertEquals(4321, plant().getCapacity());
    }

    @Test
    void recoversAFileThatIsGone() throws Exception {
        RecoveryFile copy = editAndLose();
        Files.delete(file());
        recover(copy);
    }

    @Test
    void tellsTabsOfTheSameNameApart() throws Exception {
        open(chain());
        Path namesake =
                Files.copy(file(), Files.createDirectory(folder.resolve("2025")).resolve("test.freight"));
        IEditorPart other = WorkspaceFiles.open(EditorDriver.page(), namesake).orElseThrow();
        driver.await("the folder in the title", () -> other.getTitle().equals("test.freight (2025)"));
        assertEquals("test.freight (" + folder.getFileName() + ")", driver.editor.getTitle());
        EditorDriver.page().closeEditor(other, false);
        driver.await("the plain title", () -> driver.editor.getTitle().equals("test.freight"));
    }

    @Test
    void undoesAndRedoesFromEveryViewOfHaulberg() throws Exception {
        open(chain());
        IWorkbenchPage page = EditorDriver.page();
        page.setPartState(page.getReference(driver.editor), IWorkbenchPage.STATE_RESTORED);
        double before = plant().getCapacity();
        driver.session().edit("Capacity", () -> plant().setCapacity(4321));
        List<String> views = Arrays.stream(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(view -> view.getId())
                .filter(id -> id.startsWith("org.haulberg."))
                .toList();
        assertTrue(views.size() > 5, views.toString());
        for (String id : views) {
            boolean wasOpen = page.findViewReference(id) != null;
            var view = page.showView(id);
            IHandlerService handlers = view.getSite().getService(IHandlerService.class);
            handlers.executeCommand(IWorkbenchCommandConstants.EDIT_UNDO, null);
            assertEquals(before, plant().getCapacity(), id);
            handlers.executeCommand(IWorkbenchCommandConstants.EDIT_REDO, null);
            assertEquals(4321, plant().getCapacity(), id);
            if (!wasOpen) {
                page.hideView(view);
            }
        }
    }
}
