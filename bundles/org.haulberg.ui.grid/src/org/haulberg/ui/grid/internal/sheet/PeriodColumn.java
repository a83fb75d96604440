package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Drafts;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Labels;

/**
 * A value of each plant, market or carrier in one period. Typing adds the per-period row, and clearing its last value removes it.
 *
 * @param feature the value
 * @param period the period
 * @param label the period as the calendar has it, or its number
 */
record PeriodColumn(EAttribute feature, int period, String label) implements SheetColumn {
    static int periodOf(EObject row) {
        return (Integer) row.eGet(row.eClass().getEStructuralFeature("period"));
    }

    @Override
    public String text(EObject site) {
        List<EObject> rows = elements(site);
        return rows.isEmpty() ? "" : FeatureText.of(rows.get(0), feature);
    }

    @Override
    public Runnable prepare(TextEdits edits, EObject site, String text) throws EditRefusedException {
        if (text.isBlank()) {
            return () -> elements(site).forEach(this::clear);
        }
        double value = edits.number(text);
        return () -> {
            List<EObject> rows = elements(site);
            EObject row = rows.isEmpty() ? Drafts.of(feature.getEContainingClass()) : rows.get(0);
            rows.stream().skip(1).forEach(this::clear);
            row.eSet(feature, value);
            if (rows.isEmpty()) {
                row.eSet(row.eClass().getEStructuralFeature("period"), period);
                Elements.add(site, row);
            }
        };
    }

    @Override
    public List<EObject> elements(EObject site) {
        var rows = new ArrayList<EObject>(1);
        for (Object each : (List<?>) site.eGet(site.eClass().getEStructuralFeature("periods"))) {
            if (each instanceof EObject row && periodOf(row) == period) {
                rows.add(row);
            }
        }
        return rows;
    }

    @Override
    public boolean shows(EStructuralFeature shown) {
        return shown == null || shown == feature || shown.getEType() == EcorePackage.Literals.EINT;
    }

    @Override
    public String inherited(EObject site) {
        return new FeatureColumn(site.eClass().getEStructuralFeature(feature.getName()), label).shown(site);
    }

    @Override
    public Optional<String> unused(UnusedValues values, EObject site) {
        List<EObject> rows = elements(site);
        ScenarioColumn own =
                ScenarioTable.of(site.eClass()).column(column().name()).orElseThrow();
        return !rows.isEmpty()
                ? values.reason(rows.get(0), column())
                : own.isUsedIn(site) ? Optional.empty() : values.reason(site, own);
    }

    @Override
    public String help(EObject site) {
        return (label.equals(Integer.toString(period)) ? "Period " : label + ", period ") + period + ". "
                + Labels.help(feature);
    }

    private void clear(EObject row) {
        row.eUnset(feature);
        if (ScenarioTable.of(row.eClass()).columns().stream()
                .noneMatch(column -> !column.isKey() && column.isSet(row))) {
            EcoreUtil.remove(row);
        }
    }
}
