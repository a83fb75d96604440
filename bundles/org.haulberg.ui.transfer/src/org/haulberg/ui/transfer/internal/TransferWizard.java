package org.haulberg.ui.transfer.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.io.Overwrite;
import org.haulberg.io.OverwriteException;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** What the import and export wizards share: the open scenario, and saving off the UI thread. */
abstract class TransferWizard extends Wizard implements IImportWizard, IExportWizard {
    private static final int LISTED_FILES = 12;
    private static final long POLL_MILLISECONDS = 50;

    private IWorkbenchPage page;
    private Optional<ScenarioSession> session = Optional.empty();

    /** Writes the wizard's output. */
    interface Saving {
        void save(Overwrite overwrite) throws InputException;
    }

    TransferWizard(String title) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        page = Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .orElseGet(() -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
        session = Sessions.active(page);
    }

    /** Works on a given scenario, in place of the one whose editor is on top. */
    void init(ScenarioSession open) {
        session = Optional.of(open);
    }

    /** The open scenario's session. The wizard is modal, so jobs may read the scenario while it is open. */
    Optional<ScenarioSession> session() {
        return session;
    }

    void open(Path file) {
        WorkspaceFiles.open(page, file);
    }

    /** Moves all that a scenario holds into the open one, as one step of undo. */
    boolean replaceOpenScenario(Scenario imported, String undoLabel) {
        ScenarioSession open = session.orElseThrow();
        if (!isStillOpen()) {
            return false;
        }
        Map<EStructuralFeature, Object> values = new LinkedHashMap<>();
        for (EStructuralFeature feature : imported.eClass().getEAllStructuralFeatures()) {
            Object value = imported.eGet(feature);
            values.put(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            // Taking a list's elements away one by one would be quadratic.
            imported.eUnset(feature);
        }
        open.edit(undoLabel, () -> values.forEach(open.scenario()::eSet));
        return true;
    }

    /** Whether the open scenario can still be edited. If not, the user is told. */
    boolean isStillOpen() {
        boolean closed = session.orElseThrow().isDisposed();
        if (closed) {
            MessageDialog.openError(getShell(), getWindowTitle(), "The scenario's editor has closed.");
        }
        return !closed;
    }

    /** Saves after asking about anything that would be replaced, and tells whether it did. */
    boolean save(Path target, Saving saving) {
        boolean exists = Files.isRegularFile(target);
        if (exists && !confirm(target + " exists already. Replace it?")) {
            return false;
        }
        return save(target, saving, exists ? Overwrite.ANY : Overwrite.OWN);
    }

    private boolean save(Path target, Saving saving, Overwrite overwrite) {
        try {
            getContainer()
                    .run(
                            true,
                            true,
                            monitor -> run(
                                    target,
                                    () -> {
                                        saving.save(overwrite);
                                        return target;
                                    },
                                    monitor));
            Optional.ofNullable(target.getParent()).ifPresent(FileChoice::rememberFolder);
            return true;
        } catch (InterruptedException cancelled) {
            return false;
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof OverwriteException inTheWay) {
                return confirm("Haulberg did not write these files, or they have been changed since. Replace them?\n\n"
                                + files(inTheWay.problems()))
                        && save(target, saving, Overwrite.ANY);
            }
            MessageDialog.openError(
                    getShell(),
                    getWindowTitle(),
                    Wording.lines(Wording.problemsOf(failure.getCause()), target)
                            .get(0));
            return false;
        }
    }

    /** Runs a save on a thread of its own, since an interrupt is what cancels it. */
    private static void run(Path target, Callable<Path> save, IProgressMonitor monitor)
            throws InvocationTargetException, InterruptedException {
        monitor.beginTask("Writing " + target.getFileName(), IProgressMonitor.UNKNOWN);
        FutureTask<Path> task = new FutureTask<>(save);
        Thread writer = new Thread(task, "Haulberg export");
        writer.start();
        while (true) {
            try {
                task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException running) {
                if (monitor.isCanceled()) {
                    writer.interrupt();
                }
            } catch (ExecutionException failure) {
                if (monitor.isCanceled()) {
                    throw new InterruptedException();
                }
                throw new InvocationTargetException(failure.getCause());
            }
        }
    }

    private boolean confirm(String question) {
        return MessageDialog.open(
                        MessageDialog.WARNING, getShell(), getWindowTitle(), question, SWT.SHEET, "&Replace", "Cancel")
                == 0;
    }

    private static String files(List<Problem> problems) {
        return problems.stream().limit(LISTED_FILES).map(Problem::file).collect(Collectors.joining("\n"));
    }
}
