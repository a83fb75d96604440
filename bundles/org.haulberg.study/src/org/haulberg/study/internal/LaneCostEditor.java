package org.haulberg.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.study.parameter.PeriodRange;

/** Rewrites a column of the listed lanes. One lane that is named in full and not listed yet is added by giving it a cost. */
record LaneCostEditor(ScenarioColumn column, ParameterRows rows, Scenario scenario) {
    void rewrite(Optional<PeriodRange> periods, ValueUpdate update) {
        Map<String, List<LaneCost>> lanes = new LinkedHashMap<>();
        rows.all()
                .forEach(row -> lanes.computeIfAbsent(rows.name(row), name -> new ArrayList<>())
                        .add((LaneCost) row));
        if (lanes.isEmpty()
                && column.closingFlag().isPresent()
                && rows.keys().stream().allMatch(key -> key.size() == 1)) {
            list(periods, update);
        }
        lanes.forEach((name, listed) -> {
            if (periods.isEmpty()) {
                listed.forEach(row -> ParameterEditor.rewrite(column, row, name, update));
            } else {
                periods.get().stream().forEach(period -> inPeriod(name, listed, period, update));
            }
        });
    }

    private void inPeriod(String name, List<LaneCost> listed, int period, ValueUpdate update) {
        Optional<LaneCost> own = listed.stream()
                .filter(row -> row.isSetPeriod() && row.getPeriod() == period)
                .findFirst();
        own.or(() -> listed.stream()
                        .filter(row -> !row.isSetPeriod())
                        .findFirst()
                        .map(EcoreUtil::copy))
                .filter(row -> !row.isClosed())
                .ifPresent(row -> {
                    double value = update.apply(name, period, ParameterEditor.number(column, row));
                    if (!Double.isNaN(value)) {
                        column.set(row, value);
                        if (own.isEmpty()) {
                            row.setPeriod(period);
                            scenario.getLaneCosts().add(row);
                        }
                    }
                });
    }

    private void list(Optional<PeriodRange> periods, ValueUpdate update) {
        List<List<EObject>> keys = rows.keys();
        for (int period : periods.map(PeriodRange::stream)
                .orElse(IntStream.of(ValueUpdate.ALL_PERIODS))
                .toArray()) {
            LaneCost row = ScenarioFactory.eINSTANCE.createLaneCost();
            for (int key = 0; key < keys.size(); key++) {
                rows.keyColumns().get(key).set(row, keys.get(key).get(0));
            }
            row.setCost(update.apply(rows.name(row), period, Double.NaN));
            if (periods.isPresent()) {
                row.setPeriod(period);
            }
            if (!Double.isNaN(row.getCost())) {
                scenario.getLaneCosts().add(row);
            }
        }
    }
}
