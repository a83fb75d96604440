package org.haulberg.ui.internal.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;

/** A command on the active scenario. */
abstract class SessionHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Sessions.active(page).ifPresent(session -> run(page, session));
        return null;
    }

    abstract void run(IWorkbenchPage page, ScenarioSession session);

    /** Brings a view to the front without taking the focus. */
    static void reveal(IWorkbenchPage page, String view) {
        try {
            page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Ui.log().log(e.getStatus());
        }
    }
}
