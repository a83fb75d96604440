package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.gef.commands.CommandStack;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** The editor follows its file on disk, and never overwrites what it has not read. */
class EditorFilesUiTest extends EditorFixture {
    private void changeOnDisk(String name) throws InputException {
        Scenario theirs = chain();
        theirs.setName(name);
        FreightFiles.write(theirs, file());
    }

    private String withConflict() throws IOException {
        String text = Files.readString(file())
                .replaceFirst("(?m)^.*id=\"n2\".*$", "<<<<<<< HEAD\n$0\n=======\n>>>>>>> other");
        Files.writeString(file(), text);
        return text;
    }

    private void editHere() {
        driver.session().edit("Name", () -> driver.scenario().setName("Mine"));
    }

    private void awaitNotice(String words) {
        driver.await(words, () -> driver.editor.notice().contains(words));
    }

    @Test
    void reloadsAFileThatChangedOnDisk() throws InputException {
        open(chain());
        changeOnDisk("Theirs");
        driver.await("the reload", () -> "Theirs".equals(driver.scenario().getName()));
        assertFalse(driver.editor.isDirty());
        assertSame(
                driver.node("n1"),
                driver.picture().view().scene().sites().get(0).node());
        editHere();
        assertTrue(driver.editor.isDirty());
    }

    @Test
    void findsTheNetworkAgainWhenAReloadMovesItOutOfSight() throws InputException {
        open(chain());
        driver.wheel(driver.at("n1"), 3);
        Scenario inFeet = chain();
        inFeet.getNetwork().getNodes().forEach(node -> node.setX(node.getX() * 300_000));
        FreightFiles.write(inFeet, file());
        driver.await("the reload", () -> driver.node("n1").getX() < -1000);
        Viewport view = driver.picture().view();
        assertEquals(3, view.sitesIn(view.window()).size());
    }

    @Test
    void loadsALargeFileInTheBackground() throws InputException {
        Scenario large = chain();
        for (int k = 0; k < 8000; k++) {
            Node node = NetworkFactory.eINSTANCE.createNode();
            node.setId("a junction that is number " + k);
            large.getNetwork().getNodes().add(node);
        }
        FreightFiles.write(large, file());
        driver = new EditorDriver(file());
        assertEquals(8003, driver.picture().view().scene().sites().size());
        editHere();
        driver.editor.doSave(new NullProgressMonitor());
        assertEquals("Mine", FreightFiles.read(file()).getName());
    }

    @Test
    void leavesAFileOfANewerVersionAlone() throws InputException, IOException {
        changeOnDisk("Base");
        String newer = Files.readString(file()).replace("urn:haulberg:freight:1", "urn:haulberg:freight:99");
        Files.writeString(file(), newer);
        driver = new EditorDriver(file());
        awaitNotice("newer");
        driver.editor.doSave(new NullProgressMonitor());
        assertEquals(newer, Files.readString(file()));
    }

    @Test
    void asksBeforeItDropsUnsavedEdits() throws InputException {
        open(chain());
        editHere();
        changeOnDisk("Theirs");
        awaitNotice("unsaved edits");
        assertEquals("Mine", driver.scenario().getName());
        driver.pressWhenShown("Reload and Discard My Edits");
        driver.await("the reload", () -> "Theirs".equals(driver.scenario().getName()));
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void asksBeforeItOverwritesAChangeOnDisk() throws InputException {
        open(chain());
        editHere();
        changeOnDisk("Theirs");
        driver.pressWhenShown("Cancel");
        driver.editor.doSave(new NullProgressMonitor());
        assertEquals("Theirs", FreightFiles.read(file()).getName());
        driver.pressWhenShown("Overwrite");
        driver.editor.doSave(new NullProgressMonitor());
        assertEquals("Mine", FreightFiles.read(file()).getName());
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void opensConflictMarkersToAMessageUntilTheyAreResolved() throws InputException, IOException {
        changeOnDisk("Base");
        String conflicted = withConflict();
        driver = new EditorDriver(file());
        awaitNotice("conflict");
        assertNull(driver.session());
        assertFalse(driver.editor.isSaveAsAllowed());
        driver.editor.doSave(new NullProgressMonitor());
        assertEquals(conflicted, Files.readString(file()));

        changeOnDisk("Resolved");
        driver.picture();
        assertEquals("Resolved", driver.scenario().getName());
    }

    @Test
    void keepsBothItsEditsAndAFileThatWasDamagedUnderThem() throws InputException, IOException, CoreException {
        open(chain());
        editHere();
        String conflicted = withConflict();
        awaitNotice("will not be overwritten");
        driver.pressWhenShown("Cancel");
        driver.editor.doSave(new NullProgressMonitor());

        Path copy = folder.resolve("copy.freight");
        driver.editor.saveAs(WorkspaceFiles.link(copy));
        assertEquals(conflicted, Files.readString(file()));
        assertEquals("Mine", FreightFiles.read(copy).getName());
        assertEquals("copy.freight", driver.session().name());
        driver.editor.getAdapter(CommandStack.class).undo();
        assertEquals("Chain", driver.scenario().getName());
    }

    @Test
    void writesADeletedFileAgain() throws InputException, IOException {
        open(chain());
        Files.delete(file());
        awaitNotice("no longer on disk");
        assertTrue(EditorDriver.page().saveEditor(driver.editor, false));
        assertEquals("Chain", FreightFiles.read(file()).getName());
        assertEquals("", driver.editor.notice());
    }

    @Test
    void keepsLocalHistoryAndFollowsARenameInTheWorkspace() throws InputException, CoreException, IOException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("editor-files");
        project.create(null);
        project.open(null);
        IFile file = project.getFile("before.freight");
        file.create(new ByteArrayInputStream(FreightFiles.toBytes(chain())), true, null);
        driver = new EditorDriver(Path.of(file.getLocationURI()));
        editHere();
        driver.editor.doSave(new NullProgressMonitor());
        try (InputStream earlier = file.getHistory(null)[0].getContents()) {
            assertEquals("Chain", FreightFiles.read(earlier, "history").getName());
        }
        file.move(project.getFile("after.freight").getFullPath(), true, null);
        driver.await("the new name", () -> driver.editor.getPartName().equals("after.freight"));
        assertEquals("Mine", driver.scenario().getName());
        assertFalse(driver.editor.isDirty());
        driver.close();
        driver = null;
        project.delete(true, null);
    }
}
