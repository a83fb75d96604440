package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/** The row of controls above a view's content. It ends in a note, which also carries the stale mark. */
final class ViewHeader extends Composite {
    static final String STALE = "Stale: the scenario has changed";

    private CLabel note;

    ViewHeader(Composite parent) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults().margins(6, 3).spacing(8, 0).applyTo(this);
    }

    Combo choice(String tooltip, List<String> items, Runnable chosen) {
        var combo = new Combo(this, SWT.READ_ONLY);
        combo.setToolTipText(tooltip);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> chosen.run());
        return combo;
    }

    Button button(int style, String label, Runnable pressed) {
        var button = new Button(this, style);
        button.setText(label);
        if (style == SWT.CHECK) {
            // With the light theme's background, GTK draws a white tick on white.
            Theme.keepColours(button);
            Theme.onChange(button, () -> button.setForeground(Theme.of(button).foreground()));
            button.setForeground(Theme.of(button).foreground());
        }
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    /** Adds a button that drops a menu down, which {@code filler} makes afresh each time. */
    Button menuButton(String label, IMenuListener filler) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        var button = new Button(this, SWT.PUSH);
        button.setText(label + " ▾");
        Menu menu = manager.createContextMenu(button);
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
        button.addListener(SWT.Dispose, event -> manager.dispose());
        return button;
    }

    /** Ends the row; call it after adding the controls. */
    void finish() {
        note = new CLabel(this, SWT.RIGHT);
        Theme.keepColours(note);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(note);
        ((GridLayout) getLayout()).numColumns = getChildren().length;
    }

    /** Shows {@code text}, after what there is to know about the session's result. The session may be null. */
    void tell(String text, ScenarioSession session) {
        Optional<String> whatIf = session == null ? Optional.empty() : session.whatIf();
        boolean stale = session != null && session.stale();
        tell(
                whatIf.map(name -> "What if: " + name + (text.isEmpty() ? "" : ". "))
                                .orElse("")
                        + text,
                stale);
        if (whatIf.isPresent() && !stale) {
            note.setForeground(Theme.of(this).accent());
        }
    }

    /** Shows {@code text}, after the stale mark if that is due. */
    void tell(String text, boolean stale) {
        Theme theme = Theme.of(this);
        String shown = stale ? STALE + (text.isEmpty() ? "" : ". " + text) : text;
        note.setBackground(getBackground());
        note.setForeground(stale ? theme.warning() : theme.muted());
        note.setText(shown.replace("&", "&&").replace('\n', ' '));
        note.setToolTipText(note.getText());
    }
}
