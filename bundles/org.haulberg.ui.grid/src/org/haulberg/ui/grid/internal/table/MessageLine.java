package org.haulberg.ui.grid.internal.table;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.Severity;
import org.haulberg.ui.widgets.Theme;

/** The line under a table: help or a finding for the current cell, or why an edit was refused. */
final class MessageLine {
    private final CLabel label;
    private Note note = new Note(null, "");
    private boolean refusal;
    private boolean answersEdit;

    MessageLine(Composite parent) {
        label = new CLabel(parent, SWT.NONE) {
            /** The default cuts the middle out, but these texts say the most at their start. */
            @Override
            protected String shortenText(GC gc, String text, int width) {
                return Ink.fit(gc, text, width);
            }
        };
        label.setMargins(6, 3, 6, 3);
        label.setText(" ");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        Theme.keepColours(label);
        Theme.onChange(label, this::paint);
    }

    Control control() {
        return label;
    }

    String text() {
        return note.text();
    }

    boolean isRefusal() {
        return refusal;
    }

    void explain(Note about) {
        note = about;
        refusal = false;
        answersEdit = false;
        paint();
    }

    boolean answersEdit() {
        return answersEdit;
    }

    void tell(String text) {
        explain(new Note(Severity.WARNING, text));
        answersEdit = true;
    }

    void refuse(String reason) {
        note = new Note(Severity.ERROR, reason);
        refusal = true;
        answersEdit = true;
        paint();
    }

    private void paint() {
        Ink ink = Ink.of(label);
        label.setText(note.text().replace("&", "&&"));
        label.setForeground(ink.text(note.severity(), ink.theme().muted()));
        label.setBackground(refusal ? ink.tint(Severity.ERROR) : ink.header());
    }
}
