package org.haulberg.ui.transfer.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Lays out the wizards' pages, which have three columns: labels, fields and buttons. */
final class Rows {
    static final int COLUMNS = 3;

    private Rows() {}

    static Label label(Composite parent, String caption) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(caption);
        return label;
    }

    /** A labelled row for several small fields. */
    static Composite row(Composite parent, String caption, int fields) {
        label(parent, caption);
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(fields).spacing(8, 0).applyTo(row);
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(row);
        return row;
    }

    static Text text(Composite row, String hint, int width, Runnable changed) {
        Text text = new Text(row, SWT.BORDER);
        text.setMessage(hint);
        text.addModifyListener(event -> changed.run());
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        return text;
    }

    static Combo choice(Composite row, List<String> items, Runnable changed) {
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    static Button button(Composite row, int style, String caption, Runnable changed) {
        Button button = new Button(row, style);
        button.setText(caption);
        button.addListener(SWT.Selection, event -> changed.run());
        return button;
    }
}
