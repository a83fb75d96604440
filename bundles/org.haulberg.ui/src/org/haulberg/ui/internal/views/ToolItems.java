package org.haulberg.ui.internal.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.haulberg.ui.internal.Actions;

/** Adds worded items to a view's toolbar, which shares the row of the tabs and so takes no height from the view. */
record ToolItems(IToolBarManager bar) {

    IAction button(String label, String tooltip, Runnable pressed) {
        return add(Actions.of(label, null, pressed), tooltip);
    }

    /** Adds an item that drops a menu down, which {@code filler} makes afresh each time. */
    IAction menu(String label, String tooltip, IMenuListener filler) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        return add(
                new Action(label + " ▾") {
                    @Override
                    public void runWithEvent(Event event) {
                        if (event.widget instanceof ToolItem item) {
                            Rectangle bounds = item.getBounds();
                            Menu menu = manager.createContextMenu(item.getParent());
                            menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
                            menu.setVisible(true);
                        }
                    }
                },
                tooltip);
    }

    private IAction add(IAction action, String tooltip) {
        action.setToolTipText(tooltip);
        bar.add(action);
        return action;
    }
}
