package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.widgets.Theme;

/** Wrapped text with bold and coloured stretches, which can be selected and copied. */
final class Prose {
    private final StyledText widget;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private List<StyleRange> shownStyles = List.of();
    private Theme shownTheme;

    Prose(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        widget.setAlwaysShowScrollBars(false);
        widget.setMargins(8, 6, 8, 6);
        widget.setCaret(null);
        Theme.keepColours(widget);
        var menu = new MenuManager();
        menu.add(Actions.of("&Copy", null, this::copy));
        widget.setMenu(menu.createContextMenu(widget));
    }

    StyledText widget() {
        return widget;
    }

    Prose bold(String words, Color color) {
        return add(words, color, SWT.BOLD);
    }

    Prose plain(String words, Color color) {
        return add(words, color, SWT.NORMAL);
    }

    /** Shows what was added since the last call, in place of the text so far. */
    void show() {
        Theme theme = Theme.of(widget);
        if (!theme.equals(shownTheme)) {
            shownTheme = theme;
            widget.setBackground(theme.background());
            widget.setMarginColor(theme.background());
            widget.setForeground(theme.foreground());
        }
        // Each of these calls has the whole text laid out again.
        if (!widget.getText().contentEquals(text)) {
            int top = widget.getTopPixel();
            widget.setText(text.toString());
            widget.setTopPixel(top);
            shownStyles = List.of();
        }
        if (!styles.equals(shownStyles)) {
            shownStyles = List.copyOf(styles);
            widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        }
        text.setLength(0);
        styles.clear();
    }

    /** Copies the selected text, or all of it. */
    void copy() {
        if (widget.getSelectionCount() == 0) {
            widget.selectAll();
        }
        widget.copy();
    }

    private Prose add(String words, Color color, int weight) {
        styles.add(new StyleRange(text.length(), words.length(), color, null, weight));
        text.append(words);
        return this;
    }
}
