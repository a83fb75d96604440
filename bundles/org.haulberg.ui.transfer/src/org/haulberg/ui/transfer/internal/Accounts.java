package org.haulberg.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.CellText;
import org.haulberg.model.Problem;
import org.haulberg.model.validation.ScenarioValidator;

/** Turns the account of an import from an analyst's data into a preview. */
final class Accounts {
    private static final int SHOWN_ERRORS = 100;

    private Accounts() {}

    /** The sections and warnings that are given, and the scenario with the errors that keep it from being solved. */
    static Outcome<Imported> outcome(
            Imported imported, List<Section> sections, List<Problem> warnings, List<Table> more) {
        List<Problem> problems = new ArrayList<>(warnings);
        ScenarioValidator.validate(imported.scenario()).stream()
                .filter(finding -> finding.isError())
                .limit(SHOWN_ERRORS)
                .forEach(finding -> problems.add(Problem.error("", "", finding.message())));
        List<String> lines = new ArrayList<>(lines(sections));
        lines.add("The scenario will have " + Scenarios.describe(imported.scenario()) + ".");
        List<Table> tables = new ArrayList<>(tables(sections, more));
        Scenarios.tables(imported.scenario(), ScenarioForm.TABLES).stream()
                .filter(table -> table.rowCount() > 0)
                .forEach(tables::add);
        return new Outcome<>(imported, lines, problems, tables, NetworkMap.Picture.of(imported.scenario()));
    }

    /** A paragraph for each section. */
    static List<String> lines(List<Section> sections) {
        return sections.stream()
                .filter(section -> !section.lines().isEmpty())
                .map(section -> section.heading() + ": "
                        + String.join(section.lines().get(0).endsWith(".") ? " " : "; ", section.lines()))
                .toList();
    }

    /** The given tables and then the sections', with titles, headings and rounded numbers. */
    static List<Table> tables(List<Section> sections, List<Table> first) {
        return Stream.concat(first.stream(), sections.stream().flatMap(section -> section.tables().stream()))
                .map(table -> Table.computed(
                        table.title(),
                        table.title(),
                        table.columns().stream().map(Accounts::headed).toList(),
                        table.rowCount(),
                        table::text))
                .toList();
    }

    private static Column headed(Column column) {
        return new Column(CellText.heading(column), column.label(), column.kind(), "", column.help());
    }
}
