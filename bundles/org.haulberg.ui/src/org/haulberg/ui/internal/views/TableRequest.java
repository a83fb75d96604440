package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.io.result.ResultTables;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.internal.table.FigureTable;
import org.haulberg.ui.internal.table.TableQuery;
import org.haulberg.ui.session.Baseline;

/**
 * All that decides the rows of the Tables view.
 *
 * @param baseline what to show the differences from, or null
 * @param periods the periods to show; all if it is empty
 */
record TableRequest(
        Solved solved,
        Baseline baseline,
        String table,
        Focus focus,
        Set<Integer> periods,
        String filter,
        Set<String> groupBy) {

    /** The whole table and the rows that were asked for; without those, the problem says why. */
    record Answer(Table whole, TableQuery.Answer rows, String problem) {}

    static ResultTables tables(Scenario scenario, Totals totals) {
        return ResultTables.forViews(totals, Units.of(scenario));
    }

    /** Does the work, which can take seconds. */
    Answer answer() {
        FigureTable now = figures(solved.scenario(), solved.totals());
        FigureTable before = baseline == null ? null : figures(baseline.scenario(), baseline.totals());
        List<String> columns = now.table().columns().stream().map(Column::name).toList();
        Focus shown = columns.containsAll(List.of("plant", "market")) ? focus.onLanes() : focus;
        Map<String, Set<?>> allowed = Map.of(
                "plant",
                shown.plants(),
                "market",
                shown.markets(),
                "carrier",
                shown.carriers(),
                "arc",
                shown.arcs(),
                "period",
                periods);
        try {
            return new Answer(now.table(), new TableQuery(allowed, filter, groupBy).run(now, before), "");
        } catch (IllegalArgumentException unreadable) {
            return new Answer(now.table(), null, "Filter: " + unreadable.getMessage());
        }
    }

    /** Returns the table, or null if this result has none of that name. */
    private FigureTable figures(Scenario scenario, Totals totals) {
        ResultTables tables = tables(scenario, totals);
        return tables.names().contains(table)
                ? new FigureTable(tables.table(table), totals.game().periods(), Units.of(scenario))
                : null;
    }
}
