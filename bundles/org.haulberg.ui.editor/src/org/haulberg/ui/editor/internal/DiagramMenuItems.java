package org.haulberg.ui.editor.internal;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The active editor's Diagram submenu, in the workbench's Scenario menu. */
public final class DiagramMenuItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        var menu = new MenuManager();
        if (window != null
                && window.getActivePage() != null
                && window.getActivePage().getActiveEditor() instanceof ScenarioEditor editor) {
            editor.diagramPage().ifPresent(page -> page.fillMenu(menu));
        }
        return menu.getItems();
    }
}
