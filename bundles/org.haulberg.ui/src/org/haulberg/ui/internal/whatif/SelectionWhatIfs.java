package org.haulberg.ui.internal.whatif;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WhatIfMenu;

/** The Scenario menu's questions about the selection. */
public final class SelectionWhatIfs extends CompoundContributionItem {

    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return Sessions.active(window == null ? null : window.getActivePage())
                .map(session -> WhatIfMenu.items(session, session.selection()))
                .orElse(List.of())
                .toArray(IContributionItem[]::new);
    }
}
