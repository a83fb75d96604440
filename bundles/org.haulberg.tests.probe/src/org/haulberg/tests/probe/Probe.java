package org.haulberg.tests.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;

/**
 * Looks into an installed workbench for {@code releng/check-product}, and is never shipped. Once the open scenario is
 * solved, it writes what it sees to the file named by the property {@code probe.report}, and closes the workbench. The
 * property {@code probe.open} names a scenario to open first.
 */
public final class Probe implements IStartup {
    private static final int POLL_MILLISECONDS = 200;

    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final String report = System.getProperty("probe.report");

    @Override
    public void earlyStartup() {
        if (report != null) {
            workbench.getDisplay().asyncExec(() -> {
                IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
                Optional.ofNullable(System.getProperty("probe.open"))
                        .ifPresent(file -> WorkspaceFiles.open(window.getActivePage(), Path.of(file)));
                awaitResult(window);
            });
        }
    }

    private void awaitResult(IWorkbenchWindow window) {
        Optional<Result> result = Sessions.active(window.getActivePage()).flatMap(ScenarioSession::result);
        if (result.isEmpty()) {
            workbench.getDisplay().timerExec(POLL_MILLISECONDS, () -> awaitResult(window));
            return;
        }
        try {
            Path log = Platform.getLogFileLocation().toFile().toPath();
            List<String> logged = Files.exists(log) ? Files.readAllLines(log) : List.of();
            Stream<String> seen = Stream.of(
                    "title " + window.getShell().getText(),
                    String.format(
                            Locale.ROOT,
                            "npv %.0f",
                            result.get().accounts().shipper().npv()),
                    "solvers "
                            + Solvers.installed().all().stream()
                                    .map(SolverInfo::id)
                                    .toList(),
                    "errors "
                            + logged.stream()
                                    .filter(line -> line.startsWith("!ENTRY"))
                                    .count());
            Files.write(Path.of(report), Stream.concat(seen, logged.stream()).toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            workbench.close();
        }
    }
}
