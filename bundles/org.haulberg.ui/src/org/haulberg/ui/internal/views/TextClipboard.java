package org.haulberg.ui.internal.views;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Widget;

/** Puts text on the clipboard. */
final class TextClipboard {
    private TextClipboard() {}

    static void put(Widget source, String text) {
        var clipboard = new Clipboard(source.getDisplay());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }
}
