package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;

/** Places one node, or several while Shift is held. */
final class NodeTool extends CreationTool {
    NodeTool(CreationFactory factory) {
        super(factory);
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
        setDisabledCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_NO));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            getDomain().loadDefaultTool();
            return true;
        }
        // The tool may have been chosen by key, with no move of the pointer since.
        handleMove();
        setUnloadWhenFinished(!getCurrentInput().isShiftKeyDown());
        return super.handleButtonDown(button);
    }

    /** Nodes have no size to drag out. */
    @Override
    protected boolean handleDragStarted() {
        return false;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        return super.handleKeyDown(event)
                || isInState(STATE_INITIAL)
                        && getCurrentViewer().getKeyHandler().keyPressed(event);
    }
}
