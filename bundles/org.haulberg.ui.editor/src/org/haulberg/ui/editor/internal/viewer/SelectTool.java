package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Display;

/** GEF's selection tool, which also pans: with the middle button, while the space bar is held, or always. */
final class SelectTool extends SelectionTool {
    private final boolean alwaysPans;
    private boolean spaceHeld;

    SelectTool(boolean alwaysPans) {
        this.alwaysPans = alwaysPans;
        showMode();
    }

    /** The context menu selects for itself, and swallows the release that would end the press. */
    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        if (event.button != 3) {
            super.mouseDown(event, viewer);
        }
    }

    @Override
    protected boolean handleButtonDown(int button) {
        var viewer = (DiagramViewer) getCurrentViewer();
        if (button == 1
                && viewer.overview().contains(getLocation().x, getLocation().y)
                && stateTransition(STATE_INITIAL, STATE_DRAG)) {
            setDragTracker(new OverviewTracker(viewer));
            return true;
        }
        if ((button == 2 || button == 1 && (alwaysPans || spaceHeld)) && stateTransition(STATE_INITIAL, STATE_DRAG)) {
            setDragTracker(new PanTracker(viewer));
            return true;
        }
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == ' ') {
            return hold(true);
        }
        if (isInState(STATE_INITIAL)) {
            return getCurrentViewer().getKeyHandler().keyPressed(event);
        }
        if (event.character == SWT.ESC) {
            setDragTracker(null);
        }
        return true;
    }

    @Override
    protected boolean handleKeyUp(KeyEvent event) {
        return event.character == ' ' ? hold(false) : super.handleKeyUp(event);
    }

    @Override
    protected boolean handleFocusLost() {
        hold(false);
        return super.handleFocusLost();
    }

    private boolean hold(boolean held) {
        spaceHeld = held;
        showMode();
        return true;
    }

    private void showMode() {
        setDefaultCursor(alwaysPans || spaceHeld ? Display.getCurrent().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
}
