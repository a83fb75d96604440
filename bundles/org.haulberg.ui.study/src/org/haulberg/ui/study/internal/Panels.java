package org.haulberg.ui.study.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.ui.widgets.Theme;

/** Colours a page evenly. The style sheets go by how deeply a panel is nested, which makes a patchwork with dim text. */
public final class Panels {
    private Panels() {}

    /** Gives the panel, and the plain widgets now in it, the theme's colours from here on. */
    public static void follow(Composite panel) {
        paint(panel, Theme.of(panel));
        Theme.onChange(panel, () -> paint(panel, Theme.of(panel)));
    }

    private static void paint(Control control, Theme theme) {
        boolean panel = control instanceof SashForm || control.getClass() == Composite.class;
        if (panel
                || control instanceof Label
                || control instanceof Text
                || control instanceof Combo list && (list.getStyle() & SWT.READ_ONLY) == 0) {
            Theme.keepColours(control);
            control.setBackground(theme.background());
            control.setForeground(theme.foreground());
        }
        if (panel) {
            List.of(((Composite) control).getChildren()).forEach(child -> paint(child, theme));
        }
    }
}
