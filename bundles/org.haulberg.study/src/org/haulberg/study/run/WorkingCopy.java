package org.haulberg.study.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.Game;
import org.haulberg.model.Games;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.design.Trial;
import org.haulberg.study.whatif.ScenarioSolver;

/**
 * A copy of a baseline in which one run after another is made and taken back, since copying and validating a large
 * scenario costs about as much as solving it. It belongs to one thread at a time.
 */
final class WorkingCopy {
    private final Scenario scenario;
    private final List<Notification> edits = new ArrayList<>();
    private boolean recording;

    /** Copies a valid scenario. */
    WorkingCopy(Scenario baseline) {
        scenario = EcoreUtil.copy(baseline);
        var recorder = new AdapterImpl() {
            @Override
            public void notifyChanged(Notification edit) {
                if (recording) {
                    edits.add(edit);
                }
            }
        };
        scenario.eAdapters().add(recorder);
        scenario.eAllContents().forEachRemaining(row -> row.eAdapters().add(recorder));
    }

    /**
     * The game of the changed scenario, exactly as from a fresh copy. Call {@link #restore} before the next.
     *
     * @throws IllegalArgumentException with the validator's message if the changed scenario is not valid
     */
    Game game(Trial trial) {
        recording = true;
        trial.change().accept(scenario);
        if (edits.stream().allMatch(WorkingCopy::keepsTablesValid)) {
            try {
                return Games.of(scenario);
            } catch (IllegalArgumentException refused) {
                // The game checks what ties values together, and the validator below words it.
            }
        }
        ScenarioSolver.requireValid(scenario);
        return Games.of(scenario);
    }

    /** Takes the changes back. If it cannot, as after a removal, it returns false and this copy is of no more use. */
    boolean restore() {
        recording = false;
        for (int last = edits.size() - 1; last >= 0; last--) {
            Notification edit = edits.get(last);
            var row = (EObject) edit.getNotifier();
            var feature = (EStructuralFeature) edit.getFeature();
            if (edit.getEventType() == Notification.ADD && row.eGet(feature) instanceof List<?> rows) {
                rows.remove(edit.getPosition());
            } else if (!setsValue(edit)) {
                return false;
            } else if (edit.wasSet()) {
                row.eSet(feature, edit.getOldValue());
            } else {
                row.eUnset(feature);
            }
        }
        edits.clear();
        return true;
    }

    private static boolean setsValue(Notification edit) {
        return edit.getEventType() == Notification.SET
                && edit.getFeature() instanceof EAttribute value
                && !value.isMany();
    }

    /** Whether it names an owner, or replaces a number by another in range. The horizon decides which rows are valid. */
    private static boolean keepsTablesValid(Notification edit) {
        if (!setsValue(edit) || edit.getNotifier() instanceof Horizon) {
            return false;
        }
        var feature = (EAttribute) edit.getFeature();
        return feature == CarriersPackage.Literals.CARRIER__OWNER
                || edit.getNewValue() instanceof Double value
                        && (edit.wasSet() || !feature.isUnsettable())
                        && ScenarioColumn.of(feature)
                                .filter(column -> column.range().contains(value))
                                .isPresent();
    }
}
