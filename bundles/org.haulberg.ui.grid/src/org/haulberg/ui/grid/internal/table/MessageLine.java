package org.haulberg.ui.grid.internal.table;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.haulberg.model.Severity;
import org.haulberg.ui.widgets.Theme;

/** The line under a table: help or a finding for the current cell, or why an edit was refused. */
final class MessageLine {
    private final Composite line;
    private final CLabel label;
    private final Link scale;
    private CellNote note = new CellNote(null, "");
    private boolean refusal;
    private boolean answersEdit;

    /** The action is offered beside a value that periods replace. */
    MessageLine(Composite parent, Runnable scalePeriods) {
        line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 6, 0, 0)
                .applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        label = new CLabel(line, SWT.NONE) {
            /** The default cuts the middle out, but these texts say the most at their start. */
            @Override
            protected String shortenText(GC gc, String text, int width) {
                return CellPainter.fit(gc, text, width);
            }
        };
        label.setMargins(6, 3, 6, 3);
        label.setText(" ");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        scale = new Link(line, SWT.NONE);
        scale.setText("<a>Scale the periods...</a>");
        scale.addListener(SWT.Selection, event -> scalePeriods.run());
        GridDataFactory.swtDefaults().exclude(true).applyTo(scale);
        scale.setVisible(false);
        Stream.of(line, label, scale).forEach(Theme::keepColours);
        Theme.onChange(label, this::paint);
    }

    String text() {
        return note.text();
    }

    boolean answersEdit() {
        return answersEdit;
    }

    void tell(String text) {
        explain(new CellNote(Severity.WARNING, text));
        answersEdit = true;
    }

    void explain(CellNote about) {
        note = about;
        refusal = false;
        answersEdit = false;
        paint();
    }

    void refuse(String reason) {
        note = new CellNote(Severity.ERROR, reason);
        refusal = true;
        answersEdit = true;
        paint();
    }

    private void paint() {
        TableColours colours = TableColours.of(label);
        Theme theme = colours.theme();
        label.setText(note.text().replace("&", "&&"));
        label.setForeground(colours.text(note.severity(), note.isRemark() ? theme.foreground() : theme.muted()));
        Stream.of(line, label, scale)
                .forEach(part -> part.setBackground(refusal ? colours.tint(Severity.ERROR) : colours.header()));
        scale.setLinkForeground(theme.accent());
        if (scale.getVisible() != note.scalable()) {
            scale.setVisible(note.scalable());
            ((GridData) scale.getLayoutData()).exclude = !note.scalable();
            line.layout();
        }
    }
}
