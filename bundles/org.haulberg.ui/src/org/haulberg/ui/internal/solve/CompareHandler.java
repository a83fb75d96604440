package org.haulberg.ui.internal.solve;

import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.ui.internal.views.CompareView;
import org.haulberg.ui.session.ScenarioSession;

/** Opens the Compare Solvers view and starts a comparison. */
public final class CompareHandler extends SessionHandler {
    @Override
    void run(IWorkbenchPage page, ScenarioSession session) {
        reveal(page, CompareView.ID);
        if (page.findView(CompareView.ID) instanceof CompareView view) {
            view.compare();
        }
    }
}
