package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.game.result.Result;
import org.haulberg.io.result.ResultJson;
import org.haulberg.io.result.ResultTables;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.ui.session.ScenarioSession;

/** Writes the open scenario's result as a workbook, as CSV files or as JSON. */
public final class ExportResultsWizard extends TransferWizard {
    private static final int ROWS_OF_A_SHEET = 1_048_575;

    private final Page page = new Page();

    /** The workbench calls this. */
    public ExportResultsWizard() {
        super("Export Results");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Result result = page.value();
        Path target = page.target();
        CsvEncoding encoding = page.encoding();
        ResultTables tables = page.tables(result);
        return save(
                target,
                switch (page.form()) {
                    case JSON -> overwrite -> ResultJson.write(result, target, overwrite);
                    case PARQUET -> overwrite -> tables.writeParquet(target, overwrite);
                    case WORKBOOK, FOLDER -> overwrite -> tables.write(target, overwrite, encoding);
                });
    }

    /** Chooses the form and the place. */
    private final class Page extends ExportPage<Result> {
        private Button noIdle;

        Page() {
            super(
                    "Results",
                    "The export holds the whole result: the plan, rates, routes, flows, accounts and checks.",
                    "-results",
                    List.of(Form.values()));
        }

        @Override
        void createOptions(Composite parent) {
            noIdle = Rows.button(
                    Rows.row(parent, "Rows:", 1),
                    SWT.CHECK,
                    "Leave out those in which nothing is &hauled",
                    this::refresh);
        }

        ResultTables tables(Result result) {
            ResultTables all = ResultTables.of(result, session().orElseThrow().scenario());
            return noIdle.isEnabled() && noIdle.getSelection() ? all.withoutIdleRows() : all;
        }

        @Override
        void refresh() {
            noIdle.setEnabled(form() != Form.JSON);
            Optional<Result> result = session().flatMap(ScenarioSession::result);
            if (result.isEmpty()) {
                ask(session().isEmpty() ? "Open a scenario and solve it first." : "Solve the scenario first (F9).");
                return;
            }
            ResultTables source = tables(result.get());
            Form form = form();
            start(null, () -> {
                List<Table> tables = source.all();
                List<String> lines = new ArrayList<>(List.of(contents(tables)));
                if (form == Form.JSON) {
                    lines.add(
                            "The JSON file holds these figures with one list over the periods for each, and haulberg verify can check it.");
                } else if (form == Form.WORKBOOK
                        && tables.stream().anyMatch(table -> table.rowCount() > ROWS_OF_A_SHEET)) {
                    lines.add(
                            "A table of more than a million rows goes on over several sheets, and makes the workbook slow to open. CSV or Parquet files suit it better.");
                }
                return new Outcome<>(result.get(), lines, List.of(), tables, NetworkMap.Picture.NONE);
            });
        }

        @Override
        Optional<String> caution() {
            return session()
                    .filter(ScenarioSession::stale)
                    .map(stale ->
                            "The scenario has changed since it was solved. This is the result from before the change.");
        }
    }
}
