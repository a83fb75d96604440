package org.haulberg.ui.session;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.widgets.Icons;

/** The questions that can be asked about the selected carriers, plants and arcs, for any context menu. */
public final class WhatIfMenu {

    private WhatIfMenu() {}

    /** Adds the questions about {@code elements} to {@code menu}. Call it each time that the menu is about to show. */
    public static void addTo(IMenuManager menu, ScenarioSession session, List<? extends EObject> elements) {
        menu.add(new Separator());
        IAction pin = Actions.of("&Pin as Baseline", Icons.PIN, session::pinBaseline);
        pin.setEnabled(session.result().isPresent());
        menu.add(pin);
    }
}
