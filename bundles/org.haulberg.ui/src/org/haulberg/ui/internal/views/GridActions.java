package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.figures.Numbers;
import org.haulberg.io.Overwrite;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.widgets.FileChoice;
import org.haulberg.ui.widgets.Icons;

/** Copying and exporting the rows of a view's grid, with all their digits. */
final class GridActions {
    private static final int MOST_COPIED = 200_000;

    private final ResultGrid grid;
    private final Latest copying;

    private GridActions(ResultGrid grid) {
        this.grid = grid;
        copying = new Latest("Copying rows", grid.control());
    }

    static void install(ResultGrid grid, IActionBars bars) {
        install(grid, bars, menu -> {});
    }

    /** Installs the actions, below the items that {@code first} adds to the context menu each time. */
    static void install(ResultGrid grid, IActionBars bars, Consumer<IMenuManager> first) {
        bars.getToolBarManager().add(installMenu(grid, bars, first));
    }

    /** As {@link #install}, but with nothing in the toolbar. Returns the action that exports CSV. */
    static IAction installMenu(ResultGrid grid, IActionBars bars, Consumer<IMenuManager> first) {
        var actions = new GridActions(grid);
        IAction copy = Actions.of("&Copy Rows", null, actions::copy);
        IAction all = Actions.of("Select &All", null, grid::selectAll);
        IAction csv = Actions.of("Export Table as C&SV...", Icons.EXPORT, () -> actions.export("csv"));
        IAction workbook = Actions.of("Export Table as &Workbook...", Icons.EXPORT, () -> actions.export("xlsx"));
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), all);

        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            first.accept(shown);
            shown.add(new Separator());
            shown.add(copy);
            shown.add(all);
            shown.add(new Separator());
            shown.add(csv);
            shown.add(workbook);
        });
        grid.control().setMenu(menu.createContextMenu(grid.control()));
        return csv;
    }

    private void copy() {
        Table table = grid.table();
        int[] rows = grid.chosenRows().limit(MOST_COPIED + 1L).toArray();
        if (rows.length > MOST_COPIED) {
            MessageDialog.openInformation(
                    grid.control().getShell(),
                    "Copy Rows",
                    "The clipboard takes up to " + Numbers.amount(MOST_COPIED)
                            + " rows. Select fewer, or export the table.");
        } else if (rows.length > 0) {
            copying.compute(() -> Csv.tabSeparated(table, rows), text -> TextClipboard.put(grid.control(), text));
        }
    }

    private void export(String ending) {
        Table table = grid.table();
        if (table.columns().isEmpty()) {
            MessageDialog.openInformation(
                    grid.control().getShell(), "Export Table", "There is no table to export yet.");
            return;
        }
        FileChoice.export(
                grid.control().getShell(),
                "Export Table",
                table.name(),
                ending,
                target -> TableFiles.write(List.of(table), target, "results", Overwrite.ANY));
    }
}
