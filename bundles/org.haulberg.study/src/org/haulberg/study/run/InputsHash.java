package org.haulberg.study.run;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.text.Ids;
import org.haulberg.study.Hashes;
import org.haulberg.study.parameter.ParameterColumns;

/**
 * A hash of the values of a scenario that can change a result. It leaves out what only describes or places things, the
 * order of rows that have no id, and values that are not set, so that a later release's columns do not disturb it.
 */
final class InputsHash {
    private InputsHash() {}

    /** With {@code ignoredToo}, it also covers values that the scenario's rule and demand curves do not use. */
    static String of(Scenario scenario, boolean ignoredToo) {
        var text = new StringBuilder();
        for (ScenarioTable table : ScenarioTable.all()) {
            boolean freeSourcing = table == ScenarioTable.SOURCING && scenario.getSourcing() == SourcingMode.FREE;
            if (!ignoredToo && (freeSourcing || !table.isUsedBy(scenario.getMarketRule()))) {
                continue;
            }
            List<ScenarioColumn> columns = table.columns().stream()
                    .filter(ParameterColumns::affectsAnswers)
                    .toList();
            Stream<String> rows = table.rows(scenario).stream().map(row -> line(row, columns, scenario, ignoredToo));
            // The order of elements and of routes breaks ties.
            (table.hasIds() || table == ScenarioTable.ROUTES ? rows : rows.sorted())
                    .forEachOrdered(
                            row -> text.append(table.tableName()).append(row).append('\n'));
        }
        return Hashes.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String line(EObject row, List<ScenarioColumn> columns, Scenario scenario, boolean ignoredToo) {
        var line = new StringBuilder();
        for (ScenarioColumn column : columns) {
            if (column.isSet(row) && (ignoredToo || column.isUsedIn(row, scenario.getMarketRule()))) {
                line.append(' ').append(column.name()).append('=').append(text(column.get(row)));
            }
        }
        return line.toString();
    }

    private static String text(Object value) {
        if (value instanceof List<?> stops) {
            return stops.stream().map(InputsHash::text).collect(Collectors.joining(","));
        }
        String text = value instanceof EObject element ? Ids.of(element) : String.valueOf(value);
        return text.length() + ":" + text;
    }
}
