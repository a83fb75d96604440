package org.haulberg.ui.editor.internal.viewer;

/** Moves the window to where the pointer is in the overview. */
final class OverviewTracker extends GestureTracker {
    OverviewTracker(DiagramViewer viewer) {
        super(viewer);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        return handleDrag();
    }

    @Override
    protected boolean handleDrag() {
        viewer.overview().goTo(getLocation().x, getLocation().y);
        return true;
    }
}
