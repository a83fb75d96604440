package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.swt.SWT;
import org.haulberg.ui.widgets.Theme;

/** The line that follows the pointer while an arc is drawn or reconnected. */
final class DraftLine extends PolylineConnection {
    DraftLine(Theme theme) {
        setForegroundColor(theme.accent());
        setLineWidth(2);
    }

    @Override
    public void paintFigure(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        super.paintFigure(graphics);
    }
}
