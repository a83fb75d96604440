package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;

/** Drags the picture along with the pointer. */
final class PanTracker extends GestureTracker {
    private Point last;

    PanTracker(DiagramViewer viewer) {
        super(viewer);
        setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        last = getLocation();
        return true;
    }

    @Override
    protected boolean handleDrag() {
        Point now = getLocation();
        diagram.navigator().pan(now.x - last.x, now.y - last.y);
        last = now;
        return true;
    }
}
