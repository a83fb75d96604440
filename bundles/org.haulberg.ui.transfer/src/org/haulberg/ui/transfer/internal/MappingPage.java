package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Table;
import org.haulberg.io.update.ColumnMapping;
import org.haulberg.io.update.SourceTable;
import org.haulberg.io.update.TableUpdate;
import org.haulberg.io.update.UpdateOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.effects.PeriodScaling;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.haulberg.ui.session.ScenarioSession;

/** Takes one table of the user's into a scenario: which table it is, what its columns hold, and how its rows land. */
final class MappingPage extends PreviewPage<MappingPage.Prepared> {
    private static final int SHOWN_ERRORS = 100;
    private static final List<ScenarioTable> TABLES = ScenarioTable.all();

    /** Opens the user's table, off the UI thread. */
    interface Opener {
        SourceTable open(Optional<String> sheet, ReadOptions options) throws InputException;
    }

    /** An update, and a copy of the scenario that has taken it. */
    record Prepared(ScenarioTable table, TableUpdate update, Scenario result) {}

    private final boolean pasted;
    private Combo table;
    private Combo sheet;
    private Button replace;
    private Button create;
    private MappingFields columns;
    private Supplier<ReadOptions> text;
    private Path file;
    private Opener opener;
    private Scenario base;
    private Optional<ScenarioTable> chosenTable = Optional.empty();
    private Optional<String> chosenSheet = Optional.empty();
    private String periodValue = "";
    private List<String> headers = List.of();
    private Optional<Notation> pastedNotation = Optional.empty();
    private int readings;

    MappingPage(boolean pasted) {
        super(pasted ? "Pasted Rows" : "One Table", "Check which table this is, and what each of its columns holds.");
        this.pasted = pasted;
    }

    /** Reads a file into a scenario. The choices stay for as long as the file is the same. */
    void take(Path source, Scenario scenario) {
        if (!source.equals(file)) {
            chosenTable = Optional.empty();
            chosenSheet = Optional.empty();
            columns.clear();
        }
        file = source;
        base = scenario;
        opener = (name, options) -> SourceTable.open(source, name, options);
    }

    /** Reads pasted rows into a table of a scenario. Under a bare period stands the given value, if it is not empty. */
    void take(
            List<List<String>> rows, Scenario scenario, ScenarioTable into, String value, Optional<Notation> notation) {
        pastedNotation = notation;
        base = scenario;
        chosenTable = Optional.of(into);
        periodValue = value;
        opener = (name, options) -> SourceTable.pasted(rows, options);
    }

    /** Changes the open scenario as one step of undo. Its table page then offers to scale periods that hide a change. */
    void applyTo(ScenarioSession session, String undoLabel) {
        Scenario open = session.scenario();
        PeriodScaling.of(open)
                .watch(
                        value().table(),
                        value().table().rows(open),
                        () -> session.edit(undoLabel, () -> value().update().applyTo(open)));
    }

    @Override
    int previewHeight() {
        return 250;
    }

    @Override
    void createFields(Composite parent) {
        Composite row = Rows.row(parent, "Ta&ble:", 3);
        table = Rows.choice(row, TABLES.stream().map(ScenarioTable::tableName).toList(), () -> {
            chosenTable = Optional.of(TABLES.get(table.getSelectionIndex()));
            periodValue = "";
            startAfresh();
        });
        if (pasted) {
            Rows.label(row, "&Decimal mark:");
            Combo mark = TextChoices.decimalMark(row, "As the numbers show", this::refresh);
            pastedNotation.ifPresent(notation -> TextChoices.select(mark, notation));
            text = () -> new ReadOptions(Optional.empty(), TextChoices.chosenMark(mark));
        } else {
            Rows.label(row, "Sh&eet:");
            sheet = Rows.choice(row, List.of(""), () -> {
                chosenSheet = Optional.of(sheet.getText());
                chosenTable = Optional.empty();
                startAfresh();
            });
            GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(sheet);
            text = new TextChoices(parent, this::refresh)::options;
        }
        columns = new MappingFields(parent, this::refresh);
        Composite rows = Rows.row(parent, "Rows:", 3);
        Rows.button(rows, SWT.RADIO, "&Update by id, and add new ones", () -> {})
                .setSelection(true);
        replace = Rows.button(rows, SWT.RADIO, "Repl&ace all", this::refresh);
        replace.setToolTipText("Also deletes the rows that are not here, with what depends on them.");
        create = Rows.button(rows, SWT.CHECK, "&Create missing nodes", this::refresh);
        create.setToolTipText("Under the tender rule, also the carriers that lane costs name.");
        create.setSelection(true);
        GridDataFactory.swtDefaults().indent(24, 0).applyTo(create);
    }

    @Override
    void refresh() {
        if (opener == null) {
            return;
        }
        var reading = new Request(
                ++readings,
                opener,
                base,
                chosenSheet,
                chosenTable,
                periodValue,
                headers,
                columns.mapping(),
                text.get(),
                new UpdateOptions(replace.getSelection(), create.getSelection()));
        Display display = Display.getCurrent();
        start(file, () -> read(reading, display));
    }

    /** The fields as they stood when a reading began. */
    private record Request(
            int number,
            Opener opener,
            Scenario base,
            Optional<String> sheet,
            Optional<ScenarioTable> table,
            String periodValue,
            List<String> headers,
            Optional<ColumnMapping> mapping,
            ReadOptions text,
            UpdateOptions options) {
        ColumnMapping suggestion(SourceTable source) {
            ColumnMapping guess = table.map(into -> source.suggest(base, into)).orElseGet(() -> source.suggest(base));
            return periodValue.isEmpty() ? guess : new ColumnMapping(guess.table(), guess.targets(), periodValue);
        }
    }

    private void startAfresh() {
        columns.clear();
        refresh();
    }

    private Outcome<Prepared> read(Request request, Display display) throws InputException {
        try (SourceTable source = request.opener.open(request.sheet, request.text)) {
            Optional<ColumnMapping> kept =
                    request.mapping.filter(any -> source.headers().equals(request.headers));
            ColumnMapping mapping = kept.orElseGet(() -> request.suggestion(source));
            if (kept.isEmpty()) {
                List<String> sheets = source.sheetNames();
                display.asyncExec(() -> show(request, source, sheets, mapping));
            }
            return outcome(request.base, mapping.table(), source.read(request.base, mapping, request.options));
        }
    }

    private void show(Request request, SourceTable source, List<String> sheets, ColumnMapping mapping) {
        if (request.number != readings || table.isDisposed()) {
            return;
        }
        headers = source.headers();
        table.select(TABLES.indexOf(mapping.table()));
        columns.show(headers, source.examples(), mapping, base);
        if (sheet != null) {
            sheet.setItems(sheets.toArray(String[]::new));
            sheet.select(sheets.indexOf(source.sheetName()));
            sheet.setEnabled(sheets.size() > 1);
        }
    }

    /** Tries the update on a copy, and tells the errors and warnings that it brings. */
    private static Outcome<Prepared> outcome(Scenario base, ScenarioTable table, TableUpdate update) {
        Scenario copy = EcoreUtil.copy(base);
        List<String> lines = new ArrayList<>();
        PeriodScaling scaling = PeriodScaling.of(copy);
        scaling.watch(table, table.rows(copy), () -> lines.addAll(update.applyTo(copy)));
        List<Problem> problems = new ArrayList<>(update.warnings());
        scaling.offer(row -> true)
                .ifPresent(offer ->
                        problems.add(Problem.warning("", "", offer + " The table's page will offer to scale them.")));
        Set<String> known =
                ScenarioValidator.validate(base).stream().map(Finding::message).collect(Collectors.toSet());
        ScenarioValidator.validate(copy).stream()
                .filter(finding -> finding.isError() || !known.contains(finding.message()))
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(SHOWN_ERRORS)
                .forEach(finding -> problems.add(new Problem(finding.severity(), "", "", finding.message())));
        List<Table> tables = Scenarios.tables(copy, ScenarioForm.TABLES).stream()
                .filter(each -> each.name().equals(table.tableName()))
                .toList();
        return new Outcome<>(new Prepared(table, update, copy), lines, problems, tables, NetworkMap.Picture.NONE);
    }
}
