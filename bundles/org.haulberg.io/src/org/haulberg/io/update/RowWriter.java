package org.haulberg.io.update;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.internal.scenario.MappedRows;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/** Writes values that were read into a scenario's rows, adds the rows that it lacks, and counts both. */
final class RowWriter {
    private final Scenario scenario;
    private final Map<ScenarioTable, Map<String, EObject>> byId = new EnumMap<>(ScenarioTable.class);
    private int changed;
    private int unchanged;
    private int added;

    RowWriter(Scenario scenario) {
        this.scenario = scenario;
    }

    int changed() {
        return changed;
    }

    int unchanged() {
        return unchanged;
    }

    int added() {
        return added;
    }

    /** Writes to the rows that have the values' key, or to a new one if there is none. */
    void write(ScenarioTable table, List<EObject> matches, Map<ScenarioColumn, Object> values) {
        for (EObject row : matches) {
            boolean differed = set(row, values);
            changed += differed ? 1 : 0;
            unchanged += differed ? 0 : 1;
        }
        if (matches.isEmpty()) {
            add(table, values);
        }
    }

    private void add(ScenarioTable table, Map<ScenarioColumn, Object> values) {
        EObject row = EcoreUtil.create(table.type());
        set(row, values);
        table.column("assumed").ifPresent(marks -> marks.set(row, values.get(marks)));
        if (row instanceof Arc arc && arc.getId() == null) {
            String ends = Ids.of(arc.getFrom()) + "-" + Ids.of(arc.getTo());
            arc.setId(ends);
            for (int number = 2; index(table).putIfAbsent(arc.getId(), arc) != null; number++) {
                arc.setId(ends + "-" + number);
            }
        }
        ScenarioColumn first = table.columns().get(0);
        Elements.add(
                first.kind() == ScenarioColumn.Kind.OWNER
                        ? index(first.target()).get(values.get(first))
                        : scenario,
                row);
        added++;
    }

    /** Tells whether a value differed. One that did is no longer marked as assumed. */
    private boolean set(EObject row, Map<ScenarioColumn, Object> values) {
        boolean differed = false;
        for (Map.Entry<ScenarioColumn, Object> cell : values.entrySet()) {
            ScenarioColumn column = cell.getKey();
            Object value = cell.getValue();
            boolean idle = column.kind() == ScenarioColumn.Kind.OWNER
                    || column.kind() == ScenarioColumn.Kind.COST_IF_OPEN
                            && (value == null || !row.eIsSet(column.feature()));
            if (!idle && (value == null ? column.isSet(row) : !value.equals(MappedRows.value(row, column)))) {
                column.set(row, resolved(column, value));
                Assumed.unmark(row, column.feature());
                differed = true;
            }
        }
        return differed;
    }

    private Object resolved(ScenarioColumn column, Object value) {
        if (value instanceof List<?> stops) {
            return stops.stream().map(index(ScenarioTable.NODES)::get).toList();
        }
        return column.kind() == ScenarioColumn.Kind.REFERENCE
                ? index(column.target()).get(value)
                : value;
    }

    private Map<String, EObject> index(ScenarioTable table) {
        return byId.computeIfAbsent(
                table,
                unindexed -> table.rows(scenario).stream()
                        .collect(Collectors.toMap(Ids::of, row -> row, (first, second) -> first, HashMap::new)));
    }
}
