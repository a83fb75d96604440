package org.haulberg.io.update;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.io.internal.scenario.MappingGuess;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.ScenarioPackage;

/**
 * What each column of a user's own table holds.
 *
 * @param table the scenario's table that the rows go to
 * @param targets for each column of the source: one of the {@link #choices}, {@link #IGNORED} or {@link #AS_HEADED}
 * @param periodValue the name of the column whose values stand under a bare period, or empty for the usual one
 */
public record ColumnMapping(ScenarioTable table, List<String> targets, String periodValue) {
    /** The target of a column that is not read. */
    public static final String IGNORED = "";

    /** The target of a column whose header tells what it holds: a period, or a place in a matrix of lanes. */
    public static final String AS_HEADED = "*";

    /** Keeps a copy. */
    public ColumnMapping {
        targets = List.copyOf(targets);
    }

    /** The columns that can be filled, by their target. A plant's or a market's row can also fill those of its node. */
    public static Map<String, ScenarioColumn> choices(ScenarioTable table) {
        Map<String, ScenarioColumn> choices = new LinkedHashMap<>();
        table.columnsAsWritten().forEach(column -> choices.put(column.toString(), column));
        if (table == ScenarioTable.PLANTS || table == ScenarioTable.MARKETS) {
            ScenarioTable.NODES.columns().stream()
                    .filter(column -> !column.isKey())
                    .forEach(column -> choices.put(column.toString(), column));
        }
        return choices;
    }

    /** This mapping with another target for one column. A column that had that target is no longer read. */
    public ColumnMapping with(int column, String target) {
        List<String> changed = new ArrayList<>(targets);
        changed.replaceAll(other -> other.equals(target) && !target.equals(AS_HEADED) ? IGNORED : other);
        changed.set(column, target);
        return new ColumnMapping(table, changed, periodValue);
    }

    /** What the columns that are read {@link #AS_HEADED} can hold. */
    public List<ScenarioColumn> headedValues() {
        return MappingGuess.periodValues(table);
    }

    /** Whether some column of the source holds this one. */
    public boolean has(ScenarioColumn column) {
        return targets.contains(column.toString());
    }

    /** The columns by which a row is found: the table's keys, or the ends of arcs that come without ids. */
    public List<ScenarioColumn> keys() {
        return table == ScenarioTable.ARCS && !has(table.keys().get(0))
                ? table.columns().stream()
                        .filter(column -> column.kind() == ScenarioColumn.Kind.REFERENCE)
                        .toList()
                : table.keys();
    }

    /** The keys that no column holds, though every row needs them. Lane costs without a carrier hold for all. */
    public List<ScenarioColumn> missingKeys() {
        boolean headed = targets.contains(AS_HEADED);
        List<ScenarioColumn> missing = keys().stream()
                .filter(key -> !has(key) && key.isRequired())
                .filter(key -> !(headed && key.kind() == ScenarioColumn.Kind.PERIOD))
                .filter(key -> key.feature() != ScenarioPackage.Literals.LANE_COST__CARRIER)
                .toList();
        return headed && table == ScenarioTable.LANE_COSTS && missing.size() == 1 ? List.of() : missing;
    }
}
