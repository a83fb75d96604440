package org.haulberg.ui.grid.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.ui.grid.internal.table.GridPanel;

/** The Edit menu's actions for a page. They go to the text field that has the focus, or else to the page's table. */
public final class TextActions {
    private final Supplier<GridPanel> table;
    private final Map<String, IAction> actions = new HashMap<>();

    /** Actions for the table that the supplier gives, which may be null. */
    public TextActions(Supplier<GridPanel> table) {
        this.table = table;
        add(ActionFactory.COPY, Text::copy, GridPanel::copy);
        add(ActionFactory.CUT, Text::cut, GridPanel::cut);
        add(ActionFactory.PASTE, Text::paste, GridPanel::paste);
        add(ActionFactory.SELECT_ALL, Text::selectAll, GridPanel::selectAll);
        add(ActionFactory.DELETE, TextActions::deleteText, GridPanel::delete);
    }

    /** Adds Find, which goes to a table's filter. */
    public TextActions withFind() {
        add(ActionFactory.FIND, text -> onTable(GridPanel::find), GridPanel::find);
        return this;
    }

    /** The actions by the id of their global action. */
    public Map<String, IAction> all() {
        return Collections.unmodifiableMap(actions);
    }

    private void add(ActionFactory id, Consumer<Text> onText, Consumer<GridPanel> onTable) {
        actions.put(id.getId(), new Action() {
            @Override
            public void run() {
                if (Display.getCurrent().getFocusControl() instanceof Text text) {
                    onText.accept(text);
                } else {
                    onTable(onTable);
                }
            }
        });
    }

    private void onTable(Consumer<GridPanel> action) {
        Optional.ofNullable(table.get()).ifPresent(action);
    }

    private static void deleteText(Text text) {
        if (text.getSelectionCount() == 0) {
            text.setSelection(text.getCaretPosition(), text.getCaretPosition() + 1);
        }
        text.insert("");
    }
}
