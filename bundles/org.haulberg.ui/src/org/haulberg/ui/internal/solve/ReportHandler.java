package org.haulberg.ui.internal.solve;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.report.HtmlReport;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.FileChoice;

/** Exports the HTML report, as {@code haulberg solve --report} writes it. A stale result is written only on request. */
public final class ReportHandler extends SessionHandler {
    private static final String TITLE = "Export HTML Report";

    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        Shell shell = page.getWorkbenchWindow().getShell();
        session.solving().latest().ifPresent(solved -> {
            if (!session.stale()
                    || MessageDialog.openConfirm(
                            shell,
                            TITLE,
                            "The scenario has changed since it was solved. Export the result from before the change?")) {
                String name = session.name().replaceFirst("\\.[^.]*$", "") + "-report";
                FileChoice.export(
                        shell,
                        TITLE,
                        name,
                        "html",
                        target -> HtmlReport.write(solved.scenario(), solved.result(), target));
            }
        });
    }
}
