package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.explain.Words;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.Periods;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/** A scenario's inputs for a report, as the metamodel describes them. What the market rule does not use is left out. */
final class InputTables {
    /** Follows a value that was assumed. */
    static final String MARK = "*";

    private static final List<ScenarioTable> LISTED =
            List.of(ScenarioTable.CARRIERS, ScenarioTable.RIVALRY, ScenarioTable.PLANTS, ScenarioTable.MARKETS);

    private final Scenario scenario;
    private boolean ranges;

    InputTables(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The values of the scenario and its horizon, and the size of each table that is not listed. */
    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        for (ScenarioTable table : ScenarioTable.all()) {
            List<EObject> rows = table.isUsedBy(scenario.getMarketRule()) ? table.rows(scenario) : List.of();
            if (table.isSingle()) {
                for (ScenarioColumn column : shown(table, rows)) {
                    if (column.kind() == ScenarioColumn.Kind.NUMBER
                            || column.kind() != ScenarioColumn.Kind.TEXT && column.isSet(rows.get(0))) {
                        facts.put(Units.label(column.label(), column.unit(scenario)), cell(column, rows.get(0)));
                    }
                }
            } else if (!LISTED.contains(table) && !rows.isEmpty()) {
                facts.put("Table " + table.tableName(), Numbers.count(rows.size(), "row"));
            }
        }
        return facts;
    }

    /** The carriers, plants and markets. Cells are worked out as they are shown. */
    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        for (ScenarioTable table : LISTED) {
            List<EObject> rows = table.rows(scenario);
            List<ScenarioColumn> columns = shown(table, rows);
            if (!columns.isEmpty()) {
                tables.add(Table.computed(
                        table.tableName(),
                        Words.capital(table.tableName()),
                        columns.stream().map(this::heading).toList(),
                        rows.size(),
                        (row, column) -> cell(columns.get(column), rows.get(row))));
            }
        }
        return tables;
    }

    /** Whether a cell that was shown holds a range. */
    boolean hasRanges() {
        return ranges;
    }

    /** The labels of the columns that count and have an assumed value. */
    List<String> assumedColumns() {
        return Stream.concat(Stream.of(ScenarioTable.SCENARIO), LISTED.stream())
                .flatMap(table -> table.rows(scenario).stream())
                .flatMap(row -> Assumed.columns(row).stream().filter(column -> counts(column, row)))
                .map(column -> column.label().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private List<ScenarioColumn> shown(ScenarioTable table, List<EObject> rows) {
        return table.columns().stream()
                .filter(column -> column.kind() != ScenarioColumn.Kind.FLAG
                        && !column.name().equals("assumed"))
                .filter(column -> rows.stream().anyMatch(row -> counts(column, row)))
                .toList();
    }

    private boolean counts(ScenarioColumn column, EObject row) {
        return column.isUsedIn(row, scenario.getMarketRule());
    }

    private Column heading(ScenarioColumn column) {
        Column.Kind kind = column.kind() == ScenarioColumn.Kind.NUMBER ? Column.Kind.NUMBER : Column.Kind.TEXT;
        return new Column(column.name(), column.label(), kind, column.unit(scenario), column.help());
    }

    private String cell(ScenarioColumn column, EObject row) {
        if (!counts(column, row)) {
            return "";
        }
        Object value = column.get(row);
        String text = column.kind() == ScenarioColumn.Kind.NUMBER
                ? range(column, row)
                : value instanceof EObject element ? Ids.of(element) : Objects.toString(value, "");
        return !text.isEmpty() && Assumed.isMarked(row, column.feature()) ? text + MARK : text;
    }

    /** The values that hold in some period. A row's own value does not, if every period replaces it. */
    private String range(ScenarioColumn column, EObject row) {
        var values = new DoubleSummaryStatistics();
        column.perPeriod()
                .ifPresent(replacing -> row.eContents().stream()
                        .filter(replacing.table().type()::isInstance)
                        .map(replacing::get)
                        .filter(Double.class::isInstance)
                        .forEach(value -> values.accept((Double) value)));
        long replaced = values.getCount();
        int periods = Periods.count(scenario.getHorizon());
        if (replaced < periods && column.get(row) instanceof Double own) {
            values.accept(own);
        }
        if (values.getCount() == 0) {
            return "";
        }
        Format format = column.isAmount() ? Format.MIXED : Format.EXACT;
        ranges |= values.getMax() > values.getMin();
        return format.text(values.getMin())
                + (values.getMax() > values.getMin() ? " to " + format.text(values.getMax()) : "")
                + (values.getCount() == replaced && replaced < periods
                        ? " in " + Numbers.count(replaced, "period")
                        : "");
    }
}
