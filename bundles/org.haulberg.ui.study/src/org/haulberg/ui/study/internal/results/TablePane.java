package org.haulberg.ui.study.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.study.analysis.StudyTables;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.widgets.Theme;

/** One of a study's tables at a time. A double click on a run opens it. */
final class TablePane {
    private static final int MOST_COPIED = 200_000;

    private final Pane<Table> pane;
    private final ResultGrid grid;
    private final IAction copy = Actions.of("&Copy Rows", null, this::copyRows);

    TablePane(Composite parent, IntConsumer openRun) {
        pane = new Pane<>(parent, "tables", Table::title, this::fill);
        grid = new ResultGrid(pane.body());
        Theme.onChange(grid.control(), () -> grid.setStale(false));
        grid.control().addListener(SWT.MouseDoubleClick, event -> selectedRun().ifPresent(openRun::accept));
        IAction open =
                Actions.of("&Open Run as Scenario", null, () -> selectedRun().ifPresent(openRun::accept));
        var menu = new MenuManager();
        menu.add(open);
        menu.add(copy);
        menu.addMenuListener(shown -> open.setEnabled(selectedRun().isPresent()));
        grid.control().setMenu(menu.createContextMenu(grid.control()));
    }

    void show(List<Table> tables) {
        pane.show(tables);
    }

    IAction copy() {
        return copy;
    }

    /** The run in the one selected row, if the table lists runs. */
    Optional<Integer> selectedRun() {
        int column = grid.table().columns().stream().map(Column::name).toList().indexOf(StudyTables.RUN);
        int[] rows = grid.chosenRows().limit(2).toArray();
        return column >= 0 && rows.length == 1 && grid.table().value(rows[0], column) instanceof Integer run
                ? Optional.of(run)
                : Optional.empty();
    }

    private void fill(Table table) {
        grid.show(table);
    }

    private void copyRows() {
        if (grid.control().getDisplay().getFocusControl() instanceof Text findings) {
            findings.copy();
            return;
        }
        int[] rows = grid.chosenRows().limit(MOST_COPIED).toArray();
        if (rows.length > 0) {
            var clipboard = new Clipboard(grid.control().getDisplay());
            clipboard.setContents(
                    new Object[] {Csv.tabSeparated(grid.table(), rows)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
