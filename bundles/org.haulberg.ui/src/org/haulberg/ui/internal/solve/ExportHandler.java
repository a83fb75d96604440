package org.haulberg.ui.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.model.InputException;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.FileChoice;

/** Writes the active scenario's result to a file that the user names. A stale result is written only on request. */
abstract class ExportHandler extends SessionHandler {
    private final String title;
    private final String ending;

    ExportHandler(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    abstract void write(Solved solved, Path target) throws IOException, InputException;

    @Override
    final void run(IWorkbenchPage page, ScenarioSession session) {
        Shell shell = page.getWorkbenchWindow().getShell();
        session.solving().latest().ifPresent(solved -> {
            if (!session.stale()
                    || MessageDialog.openConfirm(
                            shell,
                            title,
                            "The scenario has changed since it was solved. Export the result from before the change?")) {
                String name = session.name().replaceFirst("\\.[^.]*$", "") + "-result";
                FileChoice.export(shell, title, name, ending, target -> write(solved, target));
            }
        });
    }
}
