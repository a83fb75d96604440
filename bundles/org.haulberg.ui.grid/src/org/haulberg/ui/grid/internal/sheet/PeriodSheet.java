package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Limits;
import org.haulberg.model.Periods;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.PeriodLabels;

/**
 * One per-period value of all plants, markets or carriers, with a column for each period. A period past the horizon has a column
 * for as long as it has values, so that they can be seen and cleared.
 *
 * @param feature the value, a feature of the class of per-period rows
 */
record PeriodSheet(EAttribute feature) implements Sheet {
    @Override
    public String title() {
        return Labels.label(feature) + " by period";
    }

    @Override
    public String help() {
        return "A value replaces the " + Labels.label(rowType()).toLowerCase(Locale.ROOT)
                + "'s own, shown faintly, in that period. Delete takes it away again.";
    }

    @Override
    public EClass rowType() {
        return Elements.containment(cellType()).getEContainingClass();
    }

    @Override
    public List<SheetColumn> columns(Scenario scenario) {
        int count = Periods.count(scenario.getHorizon());
        var periods = new TreeSet<Integer>();
        IntStream.range(0, count).forEach(periods::add);
        for (EObject row : Elements.all(scenario, cellType())) {
            int period = PeriodColumn.periodOf(row);
            if ((period < 0 || period >= count) && !Limits.PERIODS.exceededBy(periods.size())) {
                periods.add(period);
            }
        }
        var columns = new ArrayList<SheetColumn>(List.of(new HeadColumn(rowType())));
        PeriodLabels labels = PeriodLabels.of(scenario);
        periods.forEach(period -> columns.add(new PeriodColumn(feature, period, labels.label(period))));
        return columns;
    }

    @Override
    public boolean isOffered(Scenario scenario) {
        return ScenarioColumn.of(feature).orElseThrow().isUsedBy(scenario.getMarketRule());
    }

    @Override
    public String periodValue() {
        return ScenarioColumn.of(feature).orElseThrow().name();
    }

    @Override
    public boolean ownsRows() {
        return false;
    }

    @Override
    public EClass cellType() {
        return feature.getEContainingClass();
    }
}
