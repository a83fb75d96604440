package org.haulberg.ui.editor.internal.undo;

import org.eclipse.gef.commands.Command;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.ui.editor.internal.widgets.Actions;

/** Undo and Redo for the menus, named after the step that they would take. */
public final class HistoryActions {
    private final History history;
    private final IAction undo;
    private final IAction redo;

    /** Makes actions that follow the history. */
    public HistoryActions(History history) {
        this.history = history;
        undo = Actions.of("&Undo", history::undo);
        redo = Actions.of("&Redo", history::redo);
        history.observe(this::update);
        update();
    }

    /** Makes these the Undo and Redo of an editor or a view's page. */
    public void bind(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
    }

    private void update() {
        update(undo, "&Undo", history.getUndoCommand());
        update(redo, "&Redo", history.getRedoCommand());
    }

    private static void update(IAction action, String verb, Command step) {
        action.setEnabled(step != null);
        action.setText(step == null ? verb : verb + " " + Actions.literal(step.getLabel()));
    }
}
