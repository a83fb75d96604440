package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.ConnectionLocator;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.handles.ConnectionHandle;
import org.eclipse.gef.tools.ConnectionEndpointTracker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.haulberg.ui.widgets.Theme;

/** The dot at one end of the selected arc, by which that end is dragged to another node. */
final class EndHandle extends ConnectionHandle {
    private static final int SIZE = 12;

    private final ArcPart arc;
    private final boolean start;
    private final Theme theme;

    EndHandle(ArcPart arc, boolean start, Theme theme) {
        this.arc = arc;
        this.start = start;
        this.theme = theme;
        setOwner(arc);
        setLocator(new ConnectionLocator(
                (Connection) arc.getFigure(), start ? ConnectionLocator.SOURCE : ConnectionLocator.TARGET));
        setPreferredSize(new Dimension(SIZE, SIZE));
        setCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    protected DragTracker createDragTracker() {
        var tracker = new ConnectionEndpointTracker(arc);
        tracker.setCommandName(start ? RequestConstants.REQ_RECONNECT_SOURCE : RequestConstants.REQ_RECONNECT_TARGET);
        tracker.setDefaultCursor(getCursor());
        tracker.setDisabledCursor(getCursor());
        return tracker;
    }

    @Override
    public void paintFigure(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        graphics.setBackgroundColor(theme.accent());
        graphics.fillOval(getBounds().x, getBounds().y, SIZE, SIZE);
        graphics.setBackgroundColor(theme.background());
        graphics.fillOval(getBounds().x + 3, getBounds().y + 3, SIZE - 6, SIZE - 6);
    }
}
