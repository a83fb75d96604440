package org.haulberg.ui.grid.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.effects.UnusedValues;

/** What a user should know of a value that is not wrong, in a cell and in Properties alike. */
public final class Remarks {
    private Remarks() {}

    /** That it has no effect, that some periods replace it, or that it was assumed. */
    public static Optional<String> on(UnusedValues values, EObject row, ScenarioColumn column) {
        return values.reason(row, column)
                .or(() -> Optional.of(values.periods().periodsReplaced(row, column))
                        .filter(periods -> periods > 0)
                        .map(periods -> "No effect in the "
                                + (periods == 1 ? "one period that replaces" : periods + " periods that replace")
                                + " it."))
                .or(() -> Optional.of("Assumed, not observed.").filter(any -> Assumed.isMarked(row, column.feature())));
    }
}
