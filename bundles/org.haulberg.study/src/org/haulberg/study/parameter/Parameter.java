package org.haulberg.study.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;

/**
 * Some values of a scenario, written {@code TABLE[.ELEMENT].COLUMN[@PERIODS]}. A parameter covers the value in its
 * column and all that replace it, such as a market's demand in single periods.
 *
 * @param column  the column
 * @param element an id; several joined by dots in a table with several, where any may be {@code *}; empty for all
 * @param periods the periods, or empty for all
 */
public record Parameter(ScenarioColumn column, String element, Optional<PeriodRange> periods) {
    /** Refuses periods and elements that the column cannot have. */
    public Parameter {
        if (periods.isPresent() && !ParameterColumns.isPeriodic(column)) {
            throw new IllegalArgumentException(column.name() + " is the same in every period");
        }
        if (!element.isEmpty() && column.table().isSingle()) {
            throw new IllegalArgumentException(
                    "the " + column.table().tableName() + " has no elements; write " + column);
        }
    }

    /** The column, for the element (all, if empty) and in all periods. */
    public static Parameter of(ScenarioColumn column, String element) {
        return new Parameter(column, element, Optional.empty());
    }

    /**
     * Reads a parameter that is a number. Whether its element exists is for the scenario to say.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Parameter parse(String text) {
        Parameter parameter = parseAny(text);
        if (!parameter.isNumber()) {
            throw new IllegalArgumentException(parameter + " is not a number; only a variant's 'set' can change it");
        }
        return parameter;
    }

    /**
     * Reads a parameter that may also be a text, a choice or a flag.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Parameter parseAny(String text) {
        String path = text.strip();
        int firstDot = path.indexOf('.');
        int lastDot = path.lastIndexOf('.');
        if (firstDot < 0) {
            throw new IllegalArgumentException("'" + text + "' is not a parameter; write TABLE.COLUMN or "
                    + "TABLE.ELEMENT.COLUMN, such as markets.price_sensitivity");
        }
        List<ScenarioTable> tables = ParameterColumns.tables();
        ScenarioTable table = ScenarioTable.named(path.substring(0, firstDot).replaceFirst("_periods$", "s"))
                .filter(tables::contains)
                .orElseThrow(() -> new IllegalArgumentException("'" + text
                        + "' names no table with parameters; the tables are "
                        + String.join(
                                ", ",
                                tables.stream().map(ScenarioTable::tableName).toList())));
        String[] tail = path.substring(lastDot + 1).split("@", 2);
        List<ScenarioColumn> columns = ParameterColumns.of(table);
        ScenarioColumn column = table.column(tail[0])
                .filter(columns::contains)
                .orElseThrow(() -> new IllegalArgumentException(table.tableName() + " has no parameter '" + tail[0]
                        + "'; it has "
                        + String.join(
                                ", ", columns.stream().map(ScenarioColumn::name).toList())));
        return new Parameter(
                column,
                firstDot == lastDot ? "" : path.substring(firstDot + 1, lastDot),
                tail.length == 1 ? Optional.empty() : Optional.of(PeriodRange.parse(tail[1])));
    }

    /** Whether its values are numbers. */
    public boolean isNumber() {
        return column.kind() == ScenarioColumn.Kind.NUMBER;
    }

    /** The first version of the study format that has it. */
    public int since() {
        return isNumber() ? column.since() : Math.max(2, column.since());
    }

    /** The parameter in words, such as {@code Capacity of plant 3}. */
    public String label() {
        String when = periods.map(run -> (run.first() == run.last() ? " in period " : " in periods ") + run)
                .orElse("");
        String name = switch (column.table()) {
            case ARCS, ARC_COSTS -> "Arc " + column.label().toLowerCase(Locale.ROOT);
            case LANE_COSTS -> "Lane " + column.label().toLowerCase(Locale.ROOT);
            case SOURCING -> "Sourcing share";
            default -> column.label();
        };
        String of = switch (column.table()) {
            case PLANTS -> " of plant ";
            case MARKETS -> " in market ";
            default -> " of ";
        };
        String last = element.replaceFirst("^(\\*\\.)+", "");
        return name + (element.isEmpty() ? "" : (last.equals(element) ? "" : "s") + of + last) + when;
    }

    @Override
    public String toString() {
        return column.table().tableName() + "." + (element.isEmpty() ? "" : element + ".") + column.name()
                + periods.map(run -> "@" + run).orElse("");
    }
}
