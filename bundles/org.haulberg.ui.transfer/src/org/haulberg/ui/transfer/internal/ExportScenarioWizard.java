package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.List;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.model.scenario.Scenario;

/** Writes the open scenario, with its unsaved edits, as a workbook or as CSV files. */
public final class ExportScenarioWizard extends TransferWizard {
    private final Page page = new Page();

    /** The workbench calls this. */
    public ExportScenarioWizard() {
        super("Export Scenario");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Scenario scenario = page.value();
        Path target = page.target();
        CsvEncoding encoding = page.encoding();
        return save(target, overwrite -> Scenarios.write(scenario, target, overwrite, encoding));
    }

    /** Chooses the form and the place. */
    private final class Page extends ExportPage<Scenario> {
        Page() {
            super(
                    "Scenario as Tables or Workbook",
                    "The export holds the whole scenario, and can be edited and imported again.",
                    "",
                    List.of(Form.WORKBOOK, Form.FOLDER));
        }

        @Override
        void refresh() {
            if (session().isEmpty()) {
                ask("Open a scenario first.");
                return;
            }
            Scenario scenario = session().get().scenario();
            boolean workbook = form() == Form.WORKBOOK;
            start(null, () -> {
                List<Table> tables = Scenarios.tables(scenario, workbook ? ScenarioForm.WORKBOOK : ScenarioForm.TABLES);
                String note = workbook
                        ? "The workbook is also a template: it has every sheet and column, and a sheet of help."
                        : "Ids such as 007 get a leading apostrophe, so that they stay text in a spreadsheet. Import takes it off again.";
                return new Outcome<>(
                        scenario, List.of(contents(tables), note), List.of(), tables, NetworkMap.Picture.NONE);
            });
        }
    }
}
