package org.haulberg.ui.internal.solve;

import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.views.ProblemsView;
import org.haulberg.ui.internal.views.SummaryView;
import org.haulberg.ui.session.ScenarioSession;

/** Solves the active scenario. The Summary tells how it went; if there are errors, Problems lists them. */
public final class SolveHandler extends SessionHandler {
    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        session.solving().solve();
        Ui.reveal(page, SummaryView.ID);
        session.solving().withSnapshot(snapshot -> {
            if (!snapshot.errors().isEmpty()) {
                Ui.reveal(page, ProblemsView.ID);
            }
        });
    }
}
