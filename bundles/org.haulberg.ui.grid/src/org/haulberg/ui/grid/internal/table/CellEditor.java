package org.haulberg.ui.grid.internal.table;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.haulberg.ui.grid.internal.ValueProposals;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.widgets.Theme;

/**
 * The text field over a cell. What is typed goes to every selected cell, as one undo step; NatTable's own editors would
 * make one step a cell. Text that is refused stays in the field, with the reason under the table.
 */
final class CellEditor {
    private final SheetTable table;
    private final GridPanel panel;
    private Text field;
    private ContentProposalAdapter proposals;
    private Cells cells;
    private String before;

    CellEditor(SheetTable table, GridPanel panel) {
        this.table = table;
        this.panel = panel;
        table.widget().addListener(SWT.Resize, event -> commit());
        table.widget().addListener(SWT.MouseWheel, event -> commit());
        table.widget().getVerticalBar().addListener(SWT.Selection, event -> commit());
        table.widget().getHorizontalBar().addListener(SWT.Selection, event -> commit());
    }

    /** Opens on the cursor's cell, with what was just typed, or with the cell's text if that is null. */
    void open(String typed) {
        if (field != null) {
            return;
        }
        if (!table.findEditable()) {
            panel.refuse("This cell is edited in the table above.");
            return;
        }
        Point cursor = table.cursor();
        SheetView view = panel.view();
        SheetColumn column = view.columns().get(cursor.x);
        EObject row = cursor.y < view.rows().size() ? view.rows().get(cursor.y) : null;
        Rectangle bounds = table.reveal(cursor);
        if (bounds == null) {
            return;
        }
        cells = table.cells();
        boolean many = cells.byRow().size() > 1 || cells.columns().length > 1;
        String text = row == null ? "" : column.text(row);
        before = many ? null : text;
        field = new Text(table.widget(), SWT.SINGLE | (column.isNumber() ? SWT.RIGHT : SWT.LEFT));
        Theme theme = Theme.of(field);
        Theme.keepColours(field);
        field.setFont(table.widget().getFont());
        field.setBackground(theme.background());
        field.setForeground(theme.foreground());
        field.setBounds(bounds.x + 1, bounds.y + 1, bounds.width - 3, bounds.height - 3);
        field.setText(typed == null ? text : typed);
        proposals = ValueProposals.install(field, column, view::scenario);
        field.addListener(SWT.Traverse, event -> traverse(event, typed != null));
        field.addListener(SWT.FocusOut, event -> {
            if (!isProposing()) {
                commit();
            }
        });
        field.setFocus();
        field.setSelection(typed == null ? 0 : typed.length(), field.getCharCount());
        if (typed == null && !column.column().choices().isEmpty()) {
            proposals.addContentProposalListener((IContentProposal chosen) -> commit());
            field.setToolTipText(null);
            proposals.setPopupSize(new Point(
                    bounds.width + bounds.height, (column.column().choices().size() + 1) * bounds.height));
            proposals.openProposalPopup();
        }
    }

    /** Applies the text if it is taken, and closes either way. */
    void commit() {
        if (field != null) {
            String text = field.getText();
            cancel();
            apply(text);
        }
    }

    void cancel() {
        if (field != null) {
            Text closing = field;
            field = null;
            if (closing.isFocusControl()) {
                table.widget().forceFocus();
            }
            // It may be in the middle of its own focus event, in which GTK must not lose the widget.
            closing.setVisible(false);
            closing.getDisplay().asyncExec(closing::dispose);
        }
    }

    private boolean apply(String text) {
        return text.equals(before) || panel.edits().fill(cells, text);
    }

    private boolean isProposing() {
        return proposals != null && proposals.isProposalPopupOpen();
    }

    private void traverse(Event event, boolean arrowsLeave) {
        if (field == null || isProposing()) {
            return;
        }
        Point step = switch (event.detail) {
            case SWT.TRAVERSE_RETURN -> new Point(0, (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            case SWT.TRAVERSE_TAB_NEXT -> new Point(1, 0);
            case SWT.TRAVERSE_TAB_PREVIOUS -> new Point(-1, 0);
            case SWT.TRAVERSE_ARROW_NEXT -> arrowsLeave && event.keyCode == SWT.ARROW_DOWN ? new Point(0, 1) : null;
            case SWT.TRAVERSE_ARROW_PREVIOUS -> arrowsLeave && event.keyCode == SWT.ARROW_UP ? new Point(0, -1) : null;
            default -> null;
        };
        if (step == null && event.detail != SWT.TRAVERSE_ESCAPE) {
            return;
        }
        event.doit = true;
        event.detail = SWT.TRAVERSE_NONE;
        String text = field.getText();
        cancel();
        if (step == null) {
            panel.selected();
        } else if (!apply(text)) {
            open(text);
        } else if (before != null && table == panel.table() && table.cursor() != null) {
            Point from = table.cursor();
            table.select(
                    Math.max(0, Math.min(table.lines() - 1, from.y + step.y)),
                    Math.max(0, Math.min(panel.view().columns().size() - 1, from.x + step.x)),
                    1,
                    1);
        }
    }
}
