package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/**
 * All elements of one class, with a column for each feature.
 *
 * @param title what the table is called
 * @param rowType the class
 */
record ListSheet(String title, EClass rowType) implements Sheet {
    @Override
    public String help() {
        return Labels.help(rowType);
    }

    @Override
    public List<SheetColumn> columns(Scenario scenario) {
        return List.copyOf(FeatureColumn.shown(
                rowType,
                table().rows(scenario),
                column -> column.isUsedBy(scenario.getMarketRule()) || !table().isUsedBy(scenario.getMarketRule())));
    }

    @Override
    public boolean ownsRows() {
        return true;
    }

    @Override
    public EClass cellType() {
        return rowType;
    }
}
