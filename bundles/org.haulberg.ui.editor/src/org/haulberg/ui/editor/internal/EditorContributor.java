package org.haulberg.ui.editor.internal;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects the active scenario editor to the workbench's Undo, Redo and Revert. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof ScenarioEditor editor) {
            editor.bind(getActionBars());
        }
    }
}
