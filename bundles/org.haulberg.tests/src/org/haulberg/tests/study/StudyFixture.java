package org.haulberg.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.study.internal.StudyEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder with the paper's first example, works the editor's widgets, and fails on logged errors. */
abstract class StudyFixture {

    @TempDir
    Path folder;

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @BeforeEach
    void copyTheExample() throws IOException {
        page.closeAllEditors(false);
        try (var example = Platform.getBundle("org.haulberg.ui")
                .getEntry("examples/paper-example-1.freight")
                .openStream()) {
            Files.copy(example, folder.resolve("a.freight"));
        }
        Platform.addLogListener(listener);
    }

    @AfterEach
    void checkTheLog() {
        page.closeAllEditors(false);
        await("the editors to close", () -> page.getEditorReferences().length == 0);
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    StudyEditor open(String design) throws IOException {
        Path file = Files.writeString(folder.resolve("a.study"), "haulberg_study: 1\nscenario: a.freight\n" + design);
        var editor = (StudyEditor) WorkspaceFiles.open(page, file).orElseThrow();
        await("the first preview", () -> !status().startsWith("Reading"));
        return editor;
    }

    String status() {
        return field(Label.class, "status").getText();
    }

    void awaitStatus(String part) {
        await("the status '" + part + "'", () -> status().contains(part));
    }

    /** The last widget that edits this key or has this role. */
    <C extends Control> C field(Class<C> type, String key) {
        return all(page.getWorkbenchWindow().getShell(), type)
                .filter(control -> key.equals(control.getData()))
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    void choose(String key, String item) {
        Combo list = field(Combo.class, key);
        assertTrue(list.indexOf(item) >= 0, item + " is not in " + List.of(list.getItems()));
        list.select(list.indexOf(item));
        list.notifyListeners(SWT.Selection, new Event());
        UiWait.settle();
    }

    void press(String label) {
        press(page.getWorkbenchWindow().getShell(), label);
    }

    void command(String id) throws Exception {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        UiWait.settle();
    }

    static void press(Control root, String label) {
        Button button = all(root, Button.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        assertTrue(button.isEnabled(), label);
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
        UiWait.settle();
    }

    static <C extends Control> Stream<C> all(Control root, Class<C> type) {
        Stream<C> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    static void await(String what, BooleanSupplier condition) {
        UiWait.until(what, condition);
    }
}
