package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** GEF 3.2 calls this removed workbench class while the palette is dragged to the other side. */
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int side) {
        return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEWE);
    }
}
