package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.scenario.Scenario;

/** Imports a scenario from tables or a workbook, or some of its tables into the open one. */
public final class ImportTablesWizard extends TransferWizard {
    private final Page page = new Page();

    /** The workbench calls this. */
    public ImportTablesWizard() {
        super("Import Tables or Workbook");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.destination.land(page.value(), "Import Tables");
    }

    /** Chooses the tables and where they go. */
    private final class Page extends PreviewPage<Scenario> {
        private PathField source;
        private TextChoices text;
        private Destination destination;

        Page() {
            super(
                    "Tables or Workbook",
                    "Choose a workbook or a folder of CSV files. The open scenario can also take single tables.");
        }

        @Override
        void createFields(Composite parent) {
            source = new PathField(
                            parent,
                            "&Tables:",
                            "An .xlsx workbook, a folder of CSV files, or one CSV file",
                            this::refresh)
                    .withFileButton("Workbooks and tables", "*.xlsx;*.xlsm;*.csv;*.tsv;*.txt")
                    .withFolderButton();
            text = new TextChoices(parent, this::refresh);
            destination = new Destination(parent, ImportTablesWizard.this, this::refresh, this::update);
        }

        @Override
        void refresh() {
            if (source.path().isEmpty()) {
                ask("Choose tables to see what would be imported. For a template, export any scenario as a workbook.");
                return;
            }
            Path path = source.path().get();
            destination.suggest(path);
            ReadOptions options = text.options();
            Optional<Scenario> base = destination.openScenario();
            start(path, () -> {
                LoadedScenario loaded = base.isPresent()
                        ? Scenarios.loadOver(base.get(), path, options)
                        : Scenarios.load(path, options);
                List<String> lines = new ArrayList<>(
                        List.of("The scenario will have " + Scenarios.describe(loaded.scenario()) + "."));
                base.ifPresent(open -> lines.add(changes(open, loaded.scenario())));
                return Outcome.of(loaded.scenario(), loaded.scenario(), lines, loaded.problems());
            });
        }

        @Override
        Optional<String> missing() {
            return destination.missing();
        }
    }

    /** Names the tables in which the two scenarios differ. */
    private static String changes(Scenario before, Scenario after) {
        List<Table> old = Scenarios.tables(before, ScenarioForm.WORKBOOK);
        List<Table> next = Scenarios.tables(after, ScenarioForm.WORKBOOK);
        String changed = IntStream.range(0, old.size())
                .filter(i -> !rows(old.get(i)).equals(rows(next.get(i))))
                .mapToObj(i -> old.get(i).name()
                        + (old.get(i).rowCount() == next.get(i).rowCount()
                                ? ""
                                : " (from " + old.get(i).rowCount() + " to "
                                        + next.get(i).rowCount() + " rows)"))
                .collect(Collectors.joining(", "));
        return changed.isEmpty()
                ? "That is just what the open scenario holds now."
                : "In one step that Undo takes back, this changes the tables: " + changed + ".";
    }

    private static Set<List<String>> rows(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> Csv.text(table.value(row, column)))
                        .toList())
                .collect(Collectors.toSet());
    }
}
