package org.haulberg.study.parameter;

import java.util.List;
import java.util.Set;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioTable;

/** Which of the metamodel's columns a study can change, and how. */
public final class ParameterColumns {
    /** Columns that only describe or place things. Any other column is taken to affect the answers. */
    private static final Set<String> DESCRIPTIVE = Set.of(
            "name",
            "notes",
            "money_unit",
            "quantity_unit",
            "time_unit",
            "cost_unit",
            "sample",
            "assumed",
            "x",
            "y",
            "latitude",
            "longitude",
            "start_date",
            "calendar_unit",
            "cost_if_open");

    private static final List<ScenarioTable> TABLES = List.of(
            ScenarioTable.MARKETS,
            ScenarioTable.PLANTS,
            ScenarioTable.CARRIERS,
            ScenarioTable.RIVALRY,
            ScenarioTable.ARCS,
            ScenarioTable.ARC_COSTS,
            ScenarioTable.LANE_COSTS,
            ScenarioTable.SOURCING,
            ScenarioTable.HORIZON,
            ScenarioTable.SCENARIO,
            ScenarioTable.NODES);

    private ParameterColumns() {}

    /** The tables with parameters. A table of single periods counts as part of its plant's, market's or carrier's. */
    public static List<ScenarioTable> tables() {
        return TABLES;
    }

    /** The table's columns that can be set. */
    public static List<ScenarioColumn> of(ScenarioTable table) {
        return table.columns().stream()
                .filter(column -> !column.isKey() && column.kind() != Kind.REFERENCE && affectsAnswers(column))
                .toList();
    }

    /** Whether a change in the column can change a result. */
    public static boolean affectsAnswers(ScenarioColumn column) {
        return !DESCRIPTIVE.contains(column.name());
    }

    /** Whether the column's value can differ from period to period. */
    public static boolean isPeriodic(ScenarioColumn column) {
        return column.perPeriod().isPresent()
                || column.kind() == Kind.NUMBER
                        && List.of(ScenarioTable.ARCS, ScenarioTable.ARC_COSTS, ScenarioTable.LANE_COSTS)
                                .contains(column.table());
    }

    /**
     * Reads a value of the column.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Object parse(ScenarioColumn column, String text) {
        return switch (column.kind()) {
            case NUMBER -> Decimals.parse(text);
            case FLAG -> parseFlag(column.name(), text);
            case CHOICE ->
                column.choice(text)
                        .orElseThrow(() -> new IllegalArgumentException(column.name() + " must be one of "
                                + String.join(", ", column.choices()) + ", not '" + text + "'"));
            default -> text.strip();
        };
    }

    /**
     * Reads yes or no.
     *
     * @throws IllegalArgumentException with a message that names the key
     */
    public static boolean parseFlag(String key, String text) {
        if (!List.of("yes", "no", "true", "false").contains(text)) {
            throw new IllegalArgumentException("'" + key + "' must be yes or no, not '" + text + "'");
        }
        return List.of("yes", "true").contains(text);
    }
}
