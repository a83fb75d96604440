package org.haulberg.ui.transfer;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.update.SourceTable;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.transfer.internal.PasteWizard;

/** What the table pages ask of the wizards: to take a pasted block by its headings. */
public final class PastedTables {
    private PastedTables() {}

    /** Whether the first row is a header by which the table's rows can be found. */
    public static boolean isHeaded(List<List<String>> rows, Scenario scenario, ScenarioTable table) {
        try (SourceTable source = SourceTable.pasted(rows, ReadOptions.DETECT)) {
            return source.isHeadedFor(scenario, table);
        } catch (InputException noRows) {
            return false;
        }
    }

    /**
     * Opens the dialog that maps the columns, and returns at once.
     *
     * @param periodValue the name of the column whose values stand under a bare period, or empty for the usual one
     * @param notation how to read numbers such as 19.000, until the user chooses otherwise
     */
    public static void open(
            Shell parent,
            ScenarioSession session,
            List<List<String>> rows,
            ScenarioTable table,
            String periodValue,
            Optional<Notation> notation) {
        var dialog = new WizardDialog(parent, new PasteWizard(session, rows, table, periodValue, notation));
        dialog.setModal(true);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }
}
