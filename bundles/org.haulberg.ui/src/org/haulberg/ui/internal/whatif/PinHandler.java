package org.haulberg.ui.internal.whatif;

import java.util.Map;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.haulberg.ui.internal.solve.SessionHandler;
import org.haulberg.ui.session.ScenarioSession;

/** Pins the active scenario's result as the baseline or lets the baseline go, and keeps the button's state. */
public final class PinHandler extends SessionHandler implements IElementUpdater {

    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        if (session.pinned().isPresent()) {
            session.pin(null);
        } else {
            session.pinBaseline();
        }
    }

    /** The platform declares this method with a raw map. */
    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(sessionOf(element).flatMap(ScenarioSession::pinned).isPresent());
    }
}
