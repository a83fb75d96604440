package org.haulberg.ui.internal.solve;

import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.views.CompareSolversView;
import org.haulberg.ui.session.ScenarioSession;

/** Opens the Compare Solvers view and starts a comparison. */
public final class CompareSolversHandler extends SessionHandler {
    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        Ui.reveal(page, CompareSolversView.ID);
        if (page.findView(CompareSolversView.ID) instanceof CompareSolversView view) {
            view.compare();
        }
    }
}
