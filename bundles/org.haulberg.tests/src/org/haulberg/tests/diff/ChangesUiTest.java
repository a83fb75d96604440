package org.haulberg.tests.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.diff.Change;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.diff.ChangesView;
import org.haulberg.ui.diff.ScenarioVersion;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Changes view tells what the diff command tells, for files, for edits and for the local history. */
class ChangesUiTest {
    private static final Path EXAMPLE =
            Path.of("../../examples/paper-example-1.freight").toAbsolutePath();
    private static final List<String> DOUBLED = List.of("Market 1: price sensitivity from 3.19 to 6.38 (+100%)");

    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        page.hideView(page.findView(ChangesView.ID));
        page.closeAllEditors(false);
    }

    @Test
    void comparesTwoFiles() throws InputException, PartInitException {
        Scenario scenario = FreightFiles.read(EXAMPLE);
        scenario.getMarkets().get(0).setPriceSensitivity(6.38);
        FreightFiles.write(scenario, folder.resolve("b.freight"));

        var view = (ChangesView) page.showView(ChangesView.ID);
        view.compare(new ScenarioVersion.OnDisk(EXAMPLE), new ScenarioVersion.OnDisk(folder.resolve("b.freight")));
        await(view, () -> view.status().equals("1 change: 1 changed."));
        assertEquals(DOUBLED, sentences(view));
    }

    @Test
    void namesADamagedFile() throws IOException, PartInitException {
        Path damaged = Files.writeString(folder.resolve("damaged.freight"), "<<<<<<< HEAD\n");
        var view = (ChangesView) page.showView(ChangesView.ID);
        view.compare(new ScenarioVersion.OnDisk(EXAMPLE), new ScenarioVersion.OnDisk(damaged));
        await(view, () -> view.status().contains("damaged.freight"));
        assertEquals(List.of(), view.changes());
    }

    @Test
    void followsEditsAndThenFindsThemInTheHistory() throws IOException, CommandException {
        IEditorPart editor = WorkspaceFiles.open(page, Files.copy(EXAMPLE, folder.resolve("a.freight")))
                .orElseThrow();
        ScenarioSession session = Sessions.of(editor).orElseThrow();
        ChangesView view = compareWithHistory();
        await(view, () -> view.status().equals("No differences."));

        session.edit("Edit", () -> session.scenario().getMarkets().get(0).setPriceSensitivity(6.38));
        await(view, () -> sentences(view).equals(DOUBLED));

        editor.doSave(new NullProgressMonitor());
        await(view, () -> view.status().equals("No differences."));

        compareWithHistory();
        await(view, () -> sentences(view).equals(DOUBLED));
    }

    private ChangesView compareWithHistory() throws CommandException {
        page.getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.haulberg.ui.diff.history", null);
        return (ChangesView) page.findView(ChangesView.ID);
    }

    private static List<String> sentences(ChangesView view) {
        return view.changes().stream().map(Change::sentence).toList();
    }

    private static void await(ChangesView view, BooleanSupplier condition) {
        UiWait.until(view::status, condition);
    }
}
