package org.haulberg.ui.diff;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.haulberg.diff.Change;

/** Lists changes. Only the rows in sight are made, so that a whole imported network can be one list. */
final class ChangesTable {
    private static final String[] HEADINGS = {"Element", "What changed", "Before", "After", "Change"};
    private static final int[] WEIGHTS = {3, 2, 3, 3, 1};
    private static final int LEAST_WIDTH = 70;

    private final Table table;
    private List<Change> changes = List.of();

    ChangesTable(Composite parent, Consumer<Change> open) {
        var holder = new Composite(parent, SWT.NONE);
        var layout = new TableColumnLayout();
        holder.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        table = new Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int index = 0; index < HEADINGS.length; index++) {
            var column = new TableColumn(table, SWT.LEAD);
            column.setText(HEADINGS[index]);
            layout.setColumnData(column, new ColumnWeightData(WEIGHTS[index], LEAST_WIDTH));
        }
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                open.accept(changes.get(table.getSelectionIndex()));
            }
        });
    }

    void show(List<Change> shown) {
        // GTK asks for rows while it removes them, so the list goes first.
        changes = List.of();
        table.removeAll();
        changes = shown;
        table.setItemCount(shown.size());
    }

    List<Change> changes() {
        return changes;
    }

    void setFocus() {
        table.setFocus();
    }

    /** Copies the selected changes, or else all, as sentences for a commit message. */
    void copy() {
        int[] selected = table.getSelectionIndices();
        String text = (selected.length == 0 ? IntStream.range(0, changes.size()) : Arrays.stream(selected))
                .mapToObj(row -> changes.get(row).sentence())
                .collect(Collectors.joining(System.lineSeparator()));
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** GTK also asks for a row that is on its way out, whose index is -1. */
    private void fill(TableItem item, int row) {
        if (row >= 0 && row < changes.size()) {
            item.setText(cells(changes.get(row)));
        }
    }

    private static String[] cells(Change change) {
        String what = switch (change.kind()) {
            case ADDED -> "added";
            case REMOVED -> "removed";
            case RENAMED -> "renamed";
            case CHANGED -> change.property();
        };
        return new String[] {change.subject(), what, change.before(), change.after(), change.relative()};
    }
}
