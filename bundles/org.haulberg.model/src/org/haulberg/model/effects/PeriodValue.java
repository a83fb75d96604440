package org.haulberg.model.effects;

import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.columns.ScenarioColumn;

/** A value that holds in one period, in place of one that holds otherwise. */
public record PeriodValue(EObject row, ScenarioColumn column, int period) {
    /** The number, or {@link ScenarioColumn#CLOSED}. */
    public Object value() {
        return column.get(row);
    }
}
