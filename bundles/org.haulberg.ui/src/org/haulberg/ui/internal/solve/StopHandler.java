package org.haulberg.ui.internal.solve;

import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.ui.session.ScenarioSession;

/** Stops the active scenario's solve. */
public final class StopHandler extends SessionHandler {
    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        session.solving().cancel();
    }
}
