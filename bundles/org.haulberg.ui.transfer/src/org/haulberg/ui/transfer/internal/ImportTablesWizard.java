package org.haulberg.ui.transfer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.io.update.SourceTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** Imports a scenario from tables or a workbook, or some of its tables, or any one table, into the open one. */
public final class ImportTablesWizard extends TransferWizard {
    private final Page page = new Page();
    private final MappingPage mapping = new MappingPage(false);

    /** The workbench calls this. */
    public ImportTablesWizard() {
        super("Import Tables or Workbook");
    }

    @Override
    public void addPages() {
        addPage(page);
        addPage(mapping);
    }

    @Override
    public boolean performFinish() {
        if (!isMapping()) {
            return page.destination.land(page.value(), "Import Tables");
        } else if (page.destination.openScenario().isEmpty()) {
            return page.destination.land(mapping.value().result(), "Import Table");
        } else if (!isStillOpen()) {
            return false;
        }
        mapping.applyTo(session().orElseThrow(), "Import Table");
        return true;
    }

    @Override
    public boolean canFinish() {
        return (isMapping() ? mapping : page).isPageComplete();
    }

    private boolean isMapping() {
        return getContainer().getCurrentPage() == mapping;
    }

    /** Chooses the tables and where they go. */
    private final class Page extends PreviewPage<Scenario> {
        private PathField source;
        private TextChoices text;
        private Destination destination;

        /** The latest source that turned out to be no scenario. */
        private Optional<Path> single = Optional.empty();

        Page() {
            super(
                    "Tables or Workbook",
                    "Choose a scenario's workbook or folder, or any CSV file or workbook to take one table from.");
        }

        @Override
        void createFields(Composite parent) {
            source = new PathField(
                            parent, "&Tables:", "A workbook, a folder of CSV files, or one CSV file", this::refresh)
                    .withFileButton("Workbooks and tables", "*.xlsx;*.xlsm;*.xls;*.ods;*.csv;*.tsv;*.txt")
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
            destination.prefer(single.filter(path::equals).isPresent());
            ReadOptions options = text.options();
            Optional<Scenario> base = destination.openScenario();
            Display display = Display.getCurrent();
            start(path, () -> {
                if (SourceTable.isNoScenario(path)) {
                    display.asyncExec(() -> found(path));
                    return new Outcome<>(
                            null,
                            List.of(
                                    "This is not a whole scenario. Press Next to choose its table, and what its columns hold."),
                            List.of(),
                            List.of(),
                            NetworkMap.Picture.NONE);
                }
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
        public boolean canFlipToNextPage() {
            return source.path()
                            .filter(path -> SourceTable.canOpen(path) && Files.isRegularFile(path))
                            .isPresent()
                    && destination.missing().isEmpty();
        }

        @Override
        public IWizardPage getNextPage() {
            source.path()
                    .ifPresent(path ->
                            mapping.take(path, destination.openScenario().orElseGet(() -> emptyScenario(path))));
            return mapping;
        }

        /** One table most likely belongs in the open scenario. */
        private void found(Path path) {
            if (!getControl().isDisposed() && source.path().equals(Optional.of(path))) {
                single = Optional.of(path);
                destination.prefer(true);
                getContainer().updateButtons();
            }
        }

        @Override
        Optional<String> missing() {
            return destination.missing();
        }
    }

    private static Scenario emptyScenario(Path source) {
        Scenario scenario =
                ScenarioEdits.newScenario(PathField.stem(source.getFileName().toString()));
        scenario.setMarketRule(RuleKind.TENDER);
        return scenario;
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
