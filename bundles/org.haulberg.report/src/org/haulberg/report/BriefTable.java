package org.haulberg.report;

import java.util.List;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/**
 * A study's table without the columns that would make it too wide for paper or a terminal.
 *
 * @param table   the whole table
 * @param columns those that are kept
 */
public record BriefTable(Table table, List<Column> columns) implements Table {
    /** The table's main columns. */
    public static Table of(Table table) {
        String dropped = switch (table.name()) {
            case "sweep", "draws", "runs" -> "(?s)(?!(run|label|status|(factor|value|amount)(_2)?|.*_npv)$).*";
            case "mergers" -> "shipper_npv|gap|message";
            case "percentiles" -> "solved|min|max|p25|p75|chance_below_baseline";
            case "tornado" -> "player|baseline_npv";
            default -> "";
        };
        return new BriefTable(
                table,
                table.columns().stream()
                        .filter(column -> !column.name().matches(dropped))
                        .toList());
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public String title() {
        return table.title();
    }

    @Override
    public int rowCount() {
        return table.rowCount();
    }

    @Override
    public String text(int row, int column) {
        return table.text(row, table.columns().indexOf(columns.get(column)));
    }

    @Override
    public Object value(int row, int column) {
        return table.value(row, table.columns().indexOf(columns.get(column)));
    }
}
