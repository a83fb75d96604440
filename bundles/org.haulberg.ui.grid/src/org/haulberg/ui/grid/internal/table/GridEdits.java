package org.haulberg.ui.grid.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.effects.PeriodScaling;
import org.haulberg.model.effects.PeriodValue;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.grid.internal.FactorDialog;
import org.haulberg.ui.grid.internal.ScalingOffer;
import org.haulberg.ui.grid.internal.sheet.Batch;
import org.haulberg.ui.grid.internal.sheet.Block;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.sheet.EnteredNumbers;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.grid.internal.sheet.Sheet;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.transfer.PastedTables;

/** What a user does to the selected cells of a table. Each is one undo step, or is refused whole with the reason. */
public final class GridEdits {
    /** Checks an edit, and gives the change that makes it. */
    @FunctionalInterface
    private interface Preparation {
        Runnable prepare() throws EditRefusedException;
    }

    private final ScenarioSession session;
    private final GridPanel panel;

    GridEdits(ScenarioSession session, GridPanel panel) {
        this.session = session;
        this.panel = panel;
    }

    /** Puts the text in every selected cell, and tells whether it was taken. */
    public boolean fill(String text) {
        return fill(panel.table().cells(), text);
    }

    /** Copies the first selected row's values to the selected cells below. */
    public void fillDown() {
        apply("Fill Down", () -> Batch.fillDown(panel.view(), panel.table().cells()));
    }

    /** Multiplies the selected numbers. */
    public void multiply(double factor) {
        apply("Multiply", () -> Batch.multiply(panel.view(), panel.table().cells(), factor));
    }

    /** Adds a row, and selects its first cell. */
    public void addRow() {
        panel.commit();
        apply("Add " + noun(), () -> Batch.addRow(panel.view()));
        panel.setFocus();
    }

    /** Deletes the rows in which any cell is selected, with what depends on them. */
    public void deleteRows() {
        panel.commit();
        Cells cells = panel.table().cells();
        List<EObject> rows = cells.elements(panel.view());
        if (rows.isEmpty()) {
            panel.refuse("Select the rows to delete first.");
            return;
        }
        apply("Delete " + (rows.size() == 1 ? noun() : "Rows"), () -> () -> ScenarioEdits.delete(rows));
        panel.table()
                .select(
                        Math.min(
                                cells.byRow().firstKey(),
                                Math.max(0, panel.view().rows().size() - 1)),
                        cells.columns()[0],
                        1,
                        1);
    }

    /** Pastes text as a spreadsheet copies it: by its headings if they tell the rows apart, or else at the selection. */
    public void paste(String text) {
        Cells selected = panel.table().cells();
        List<List<String>> block = Block.parse(text);
        if (panel.view().sheet().takesTables()
                && PastedTables.isHeaded(
                        block, session.scenario(), panel.view().sheet().table())) {
            pasteAsTable(block);
        } else if (selected.byRow().isEmpty() && !panel.view().rows().isEmpty()) {
            panel.refuse("Select the cell to paste at first. The last line adds rows.");
        } else {
            Cells cells = selected.byRow().isEmpty() ? Cells.of(0, 0, 1, 1) : selected;
            var paste = new BlockPaste(session, panel, cells, block);
            if (apply("Paste", paste::prepare)) {
                paste.note().ifPresent(panel::tell);
            }
        }
    }

    boolean fill(Cells cells, String text) {
        int[] columns = cells.columns();
        String label = columns.length == 1
                ? Labels.label(panel.view().columns().get(columns[0]).feature())
                : "Cells";
        return apply("Set " + label, () -> Batch.fill(panel.view(), cells, text));
    }

    void copy(boolean withHeadings) {
        Cells cells = panel.table().cells();
        if (!cells.byRow().isEmpty()) {
            var clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(
                    new Object[] {cells.text(panel.view(), withHeadings)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    void cut() {
        copy(false);
        delete();
    }

    void paste() {
        withClipboard(this::paste);
    }

    /** Takes the first row for headings, whatever it says. */
    void pasteAsTable() {
        withClipboard(text -> pasteAsTable(Block.parse(text)));
    }

    private void pasteAsTable(List<List<String>> block) {
        Sheet sheet = panel.view().sheet();
        Shell shell = panel.control().getShell();
        var numbers = new EnteredNumbers(
                Locale.getDefault(Locale.Category.FORMAT),
                (example, likeliest) -> NotationDialog.ask(shell, example, likeliest));
        try {
            Optional<Notation> notation = numbers.notationOf(
                    block, panel.view().columns(), panel.view().rows());
            PastedTables.open(shell, session, block, sheet.table(), sheet.periodValue(), notation);
        } catch (EditRefusedException cancelled) {
            panel.refuse(cancelled.getMessage());
        }
    }

    private void withClipboard(Consumer<String> user) {
        var clipboard = new Clipboard(Display.getCurrent());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (contents instanceof String text) {
            user.accept(text);
        } else {
            panel.refuse("The clipboard holds no text.");
        }
    }

    void delete() {
        Cells cells = panel.table().cells();
        if (panel.view().sheet().ownsRows() && cells.areWholeRows(panel.view())) {
            deleteRows();
        } else {
            clear();
        }
    }

    void clear() {
        if (!apply("Clear", () -> Batch.fill(panel.view(), panel.table().cells(), ""))) {
            panel.refuse(
                    "A selected cell needs a value. To delete rows, select them by their numbers, or use the Delete button.");
        }
    }

    void askAndMultiply() {
        FactorDialog.ask(panel.control().getShell(), "Multiply", "Multiply the selected numbers by:")
                .ifPresent(this::multiply);
    }

    /** The values of single periods that replace those in the selected cells. */
    List<PeriodValue> replacingPeriods() {
        SheetView view = panel.view();
        var periods = new ArrayList<PeriodValue>();
        panel.table()
                .cells()
                .byRow()
                .headMap(view.rows().size())
                .forEach((row, columns) -> columns.stream()
                        .mapToObj(view.columns()::get)
                        .filter(FeatureColumn.class::isInstance)
                        .forEach(column -> periods.addAll(PeriodScaling.following(
                                view.unused().periods(), view.rows().get(row), column.column()))));
        return periods;
    }

    void askAndScalePeriods() {
        ScalingOffer.askAndScale(panel.control().getShell(), session, replacingPeriods());
    }

    private String noun() {
        return Labels.label(panel.view().sheet().rowType());
    }

    /** Afterwards the first new row, if there is one, is selected. */
    private boolean apply(String label, Preparation preparation) {
        panel.refresh();
        List<EObject> before = panel.view().rows();
        int[] columns = panel.table().cells().columns();
        try {
            Runnable change = preparation.prepare();
            PeriodScaling.of(session.scenario())
                    .watch(ScenarioTable.of(panel.view().sheet().rowType()), before, () -> session.edit(label, change));
        } catch (EditRefusedException refusal) {
            if (!panel.control().isDisposed()) {
                panel.refuse(refusal.getMessage());
            }
            return false;
        }
        panel.refresh();
        List<EObject> after = panel.view().rows();
        if (after.size() > before.size()) {
            int row = 0;
            while (row < before.size() && before.get(row) == after.get(row)) {
                row++;
            }
            panel.table().select(row, columns.length == 0 || label.startsWith("Add") ? 0 : columns[0], 1, 1);
        }
        panel.selected();
        return true;
    }
}
