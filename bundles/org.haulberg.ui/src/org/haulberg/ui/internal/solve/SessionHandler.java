package org.haulberg.ui.internal.solve;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;

/** A command on the active scenario. */
public abstract class SessionHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Sessions.active(page).ifPresent(session -> run(page, session));
        return null;
    }

    /** Acts on the session of the editor on top of {@code page}. */
    protected abstract void run(IWorkbenchPage page, ScenarioSession session);

    /** Returns the active session of the window that holds a button or a menu item. */
    protected static Optional<ScenarioSession> sessionOf(UIElement element) {
        IWorkbenchWindow window = element.getServiceLocator().getService(IWorkbenchWindow.class);
        return Sessions.active(window == null ? null : window.getActivePage());
    }
}
