package org.haulberg.ui.grid.internal.table;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.Severity;
import org.haulberg.ui.widgets.Theme;

/**
 * The tables' colours, mixed from the theme's.
 *
 * @param theme the light or dark theme
 * @param header the background of headings and of cells that cannot be edited
 * @param selected the background of selected cells
 * @param selectedHeader the background of their headings
 */
record TableColours(Theme theme, Color header, Color selected, Color selectedHeader) {

    static TableColours of(Control control) {
        Theme theme = Theme.of(control);
        Color paper = theme.background();
        return new TableColours(
                theme,
                mix(paper, theme.foreground(), 0.05),
                mix(paper, theme.accent(), 0.2),
                mix(paper, theme.foreground(), 0.14));
    }

    /** The colour for text about a finding, or the given one if the severity is null. */
    Color text(Severity severity, Color plain) {
        if (severity == null) {
            return plain;
        }
        return severity == Severity.ERROR ? theme.error() : theme.warning();
    }

    /** The colour of a value that a cell only inherits. */
    Color faint() {
        return mix(theme.background(), theme.muted(), 0.75);
    }

    Color tint(Severity severity) {
        return mix(theme.background(), text(severity, theme.background()), 0.16);
    }

    private static Color mix(Color base, Color tint, double share) {
        return new Color(
                (int) (base.getRed() + (tint.getRed() - base.getRed()) * share),
                (int) (base.getGreen() + (tint.getGreen() - base.getGreen()) * share),
                (int) (base.getBlue() + (tint.getBlue() - base.getBlue()) * share));
    }
}
