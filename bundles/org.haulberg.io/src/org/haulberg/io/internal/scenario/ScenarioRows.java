package org.haulberg.io.internal.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioColumn.Need;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.RouteText;

/** A scenario as tables, in the lowest version that holds it. */
public final class ScenarioRows {
    private final Scenario scenario;
    private final boolean template;
    private final int version;

    /** A template has every table and column of the version that the scenario's rule uses, filled or not. */
    ScenarioRows(Scenario scenario, boolean template) {
        this.scenario = scenario;
        this.template = template;
        version = FormatVersions.ofTables(scenario);
    }

    /** The tables that hold anything or are required; for a template, also those that could be filled. */
    public static List<Table> of(Scenario scenario, boolean template) {
        ScenarioRows rows = new ScenarioRows(scenario, template);
        List<Table> tables = new ArrayList<>();
        for (ScenarioTable kind : ScenarioTable.all()) {
            Table table = rows.table(kind);
            if (table.rowCount() > 0 || rows.isWrittenEmpty(kind)) {
                tables.add(table);
            }
        }
        return tables;
    }

    Table table(ScenarioTable kind) {
        List<EObject> elements = kind.rows(scenario);
        List<Field> fields = Field.of(kind).stream()
                .filter(field -> field.column() == null || isWritten(field.column(), elements))
                .toList();
        List<Column> columns = fields.stream()
                .map(field -> Column.of(
                        field.name(),
                        field.kind(),
                        field.column() == null ? "" : field.column().unit(scenario),
                        help(field)))
                .toList();
        String title = Column.of(kind.tableName(), Column.Kind.TEXT, "", "").label();
        return Table.computed(
                kind.tableName(),
                title,
                columns,
                elements.size(),
                (row, column) -> value(elements.get(row), fields.get(column).column()));
    }

    /** Version 1 has no scenario without a network. */
    private boolean isWrittenEmpty(ScenarioTable kind) {
        return kind.isRequired()
                || version == 1 && (kind == ScenarioTable.NODES || kind == ScenarioTable.ARCS)
                || template && kind.since() <= version && kind.isUsedBy(scenario.getMarketRule());
    }

    private boolean isWritten(ScenarioColumn column, List<EObject> elements) {
        boolean offered = column.isAlwaysUsed() || column.isUsedBy(scenario.getMarketRule());
        boolean usual = column.need() != Need.OPTIONAL;
        if (template
                ? offered && column.since() <= Math.max(version, column.table().since())
                : usual && column.isAlwaysUsed()) {
            return true;
        }
        return usual && offered && elements.isEmpty() || elements.stream().anyMatch(row -> value(row, column) != null);
    }

    private Object value(EObject row, ScenarioColumn column) {
        if (column == null) {
            return version;
        } else if (row instanceof Route route) {
            return RouteText.format(route);
        } else if ((column.need() == Need.OPTIONAL
                        || !column.isAlwaysUsed() && !column.isUsedIn(row, scenario.getMarketRule()))
                && !column.isSet(row)) {
            return null;
        }
        Object value = column.get(row);
        return value instanceof EObject || value instanceof Enumerator || value instanceof LocalDate
                ? FeatureText.ofValue(value)
                : value;
    }

    private static String help(Field field) {
        ScenarioColumn column = field.column();
        if (column == null) {
            return "The version of this layout. Leave it as it is. Optional.";
        }
        return column.help()
                + (column.kind() == Kind.FLAG ? " Write yes or no." : "")
                + (column.isRequired() ? "" : " Optional.")
                + (column.need() == Need.OPTIONAL
                                && (column.kind() == Kind.NUMBER || column.kind() == Kind.CHOICE)
                                && column.defaultValue() != null
                        ? " If empty, " + FeatureText.ofValue(column.defaultValue()) + "."
                        : "");
    }
}
