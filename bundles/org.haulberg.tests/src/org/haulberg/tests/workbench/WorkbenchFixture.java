package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.cli.Main;
import org.haulberg.game.run.Solvers;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.solve.SolverSettings;
import org.haulberg.ui.internal.wizards.Examples;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a page without editors and a folder outside the workspace, and fails it if anything is logged. */
abstract class WorkbenchFixture {

    @TempDir
    Path folder;

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    void start() {
        page.closeAllEditors(false);
        Platform.addLogListener(log);
    }

    @AfterEach
    void end() {
        page.closeAllEditors(false);
        SolverSettings.choose(Solvers.DEFAULT_ID);
        UiWait.settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged, "the error log");
    }

    Path example(String name) throws IOException {
        return Examples.all().stream()
                .filter(example -> example.fileName().equals(name + ".freight"))
                .findFirst()
                .orElseThrow()
                .copyIfAbsent(folder);
    }

    ScenarioSession open(Path file) {
        var editor = WorkspaceFiles.open(page, file).orElseThrow();
        UiWait.until("the editor's session", () -> Sessions.of(editor).isPresent());
        UiWait.settle();
        return Sessions.of(editor).orElseThrow();
    }

    /** Opens an example and waits for the solve that comes by itself. Live mode then stays on, however slow the machine. */
    ScenarioSession openSolved(String name) throws IOException {
        ScenarioSession session = open(example(name));
        awaitResult(session);
        session.solving().setLive(true);
        return session;
    }

    <V> V show(String id, Class<V> type) throws PartInitException {
        return type.cast(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    }

    void run(String command) throws CommandException {
        page.activate(page.getActiveEditor());
        UiWait.settle();
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** Runs a command that must succeed, and returns what it prints. */
    static String commandLine(String... arguments) {
        var printed = new StringWriter();
        assertEquals(0, Main.execute(new PrintWriter(printed), new PrintWriter(printed), arguments), printed::toString);
        return printed.toString();
    }

    static void awaitResult(ScenarioSession session) {
        UiWait.until(
                "a current result",
                () -> session.result().isPresent() && !session.stale() && phase(session) == Phase.IDLE);
    }

    static Phase phase(ScenarioSession session) {
        return session.solving().state().phase();
    }

    static double npv(ScenarioSession session) {
        return session.result().orElseThrow().accounts().shipper().npv();
    }
}
