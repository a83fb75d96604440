package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;

/** A table over a scenario, without widgets: one element a row. It holds no state, so all editors share it. */
public interface Sheet {
    /** What a table of this sheet is called. */
    String title();

    /** A line on what the table holds. */
    String help();

    /** The class of the elements that are the rows. */
    EClass rowType();

    /** The columns, as the scenario now stands. Equal lists mean that nothing about them has changed. */
    List<SheetColumn> columns(Scenario scenario);

    /** Whether rows are added and deleted here; if not, they follow another sheet's. */
    boolean ownsRows();

    /** The class of the elements that the cells edit. */
    EClass cellType();

    /** The scenario's table that the cells edit. */
    default ScenarioTable table() {
        return ScenarioTable.of(cellType());
    }

    /** Whether a block with its headings is a table that can be imported. */
    default boolean takesTables() {
        return true;
    }

    /** The name of the column whose values stand under its periods, if it is a matrix of periods; or else empty. */
    default String periodValue() {
        return "";
    }

    /** Whether the scenario's rule uses it. A list is also offered while it holds rows that the rule ignores. */
    default boolean isOffered(Scenario scenario) {
        return table().isUsedBy(scenario.getMarketRule())
                || ownsRows() && !table().rows(scenario).isEmpty();
    }
}
