package org.haulberg.ui.internal.solve;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.report.HtmlReport;
import org.haulberg.ui.internal.whatif.Comparison;
import org.haulberg.ui.internal.whatif.WhatIfControl;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.FileChoice;

/** Exports the HTML report of the result on show: a what-if's or a solve's. A stale one is written only on request. */
public final class ReportHandler extends SessionHandler {
    private static final String TITLE = "Export HTML Report";

    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Solved solved = session.shown().orElse(null);
        Optional<Comparison> whatIf = session.whatIfs().answer().map(WhatIfControl.Answer::comparison);
        if (solved == null
                || session.stale()
                        && !MessageDialog.openConfirm(
                                shell,
                                TITLE,
                                "The scenario has changed since it was solved. Export the result from before the change?")) {
            return;
        }
        String name = session.name().replaceFirst("\\.[^.]*$", "") + "-report";
        whatIf.ifPresentOrElse(
                comparison -> comparison.exportReport(shell),
                () -> FileChoice.export(
                        shell,
                        TITLE,
                        name,
                        "html",
                        target -> HtmlReport.write(solved.scenario(), solved.result(), target)));
    }
}
