package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.AbstractConnectionCreationTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;

/** Draws arcs until another tool is chosen: by a click on each end, or by a drag from one to the other. */
final class ArcTool extends AbstractConnectionCreationTool {
    ArcTool(CreationFactory factory) {
        super(factory);
        setUnloadWhenFinished(false);
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
        setDisabledCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            getDomain().loadDefaultTool();
            return true;
        }
        if (isInState(STATE_CONNECTION_STARTED)) {
            finish();
            return true;
        }
        super.handleButtonDown(button);
        return handleDrag();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_CONNECTION_STARTED) && getCommand() != null) {
            finish();
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC && isInState(STATE_CONNECTION_STARTED)) {
            reactivate();
            return true;
        }
        return super.handleKeyDown(event) || getCurrentViewer().getKeyHandler().keyPressed(event);
    }

    /** Makes the arc if the pointer is on another node, and gives it up if not. */
    private void finish() {
        handleMove();
        Command command = getCommand();
        eraseSourceFeedback();
        eraseTargetFeedback();
        setConnectionSource(null);
        setState(STATE_TERMINAL);
        setCurrentCommand(command);
        executeCurrentCommand();
    }
}
