package org.haulberg.ui.internal.solve;

import java.util.Map;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.haulberg.ui.session.ScenarioSession;

/** Switches live mode, and keeps the button's state that of the active scenario. */
public final class LiveHandler extends SessionHandler implements IElementUpdater {
    @Override
    protected void run(IWorkbenchPage page, ScenarioSession session) {
        session.solving().setLive(!session.solving().isLive());
    }

    /** The platform declares this method with a raw map. */
    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(
                sessionOf(element).filter(session -> session.solving().isLive()).isPresent());
    }
}
