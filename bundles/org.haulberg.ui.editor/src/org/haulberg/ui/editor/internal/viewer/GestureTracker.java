package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Cursor;
import org.haulberg.ui.editor.internal.diagram.Diagram;

/** A press, drag and release of the mouse on the diagram. GEF's own trackers need an edit part for every element they move. */
abstract class GestureTracker extends SimpleDragTracker {
    final DiagramViewer viewer;
    final Diagram diagram;

    GestureTracker(DiagramViewer viewer) {
        this.viewer = viewer;
        diagram = viewer.diagram();
    }

    /** Whether the user holds a key that adds to the selection. */
    boolean extending() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }

    @Override
    protected Cursor calculateCursor() {
        return getDefaultCursor();
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected String getDebugName() {
        return getClass().getSimpleName();
    }

    /** The arrow keys move the selection or the camera, not the pointer. */
    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        return false;
    }
}
