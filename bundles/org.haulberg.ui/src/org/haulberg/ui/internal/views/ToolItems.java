package org.haulberg.ui.internal.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.widgets.Icons;

/** Adds worded items to a view's toolbar, which shares the row of the tabs and so takes no height from the view. */
record ToolItems(IToolBarManager bar) {

    IAction button(String label, Icons icon, String tooltip, Runnable pressed) {
        IAction action = Actions.of(label, icon, pressed);
        action.setToolTipText(tooltip);
        return add(action);
    }

    /** Adds an item that drops a menu down, which {@code filler} makes afresh each time. A tooltip would cover it. */
    IAction menu(String label, Icons icon, IMenuListener filler) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        return add(new Action(label + " ▾", icon.descriptor()) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem item) {
                    Rectangle bounds = item.getBounds();
                    Menu menu = manager.createContextMenu(item.getParent());
                    menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
                    menu.setVisible(true);
                }
            }
        });
    }

    private IAction add(IAction action) {
        var item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        bar.add(item);
        return action;
    }
}
