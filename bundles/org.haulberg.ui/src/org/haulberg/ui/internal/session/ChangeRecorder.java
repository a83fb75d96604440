package org.haulberg.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.ui.internal.Ui;

/** Counts the changes to a scenario, from whichever thread, and hands them to the UI thread in batches. */
final class ChangeRecorder implements Consumer<Notification> {
    /** What no solver reads. */
    private static final Set<EStructuralFeature> LOOKS = Set.of(
            NetworkPackage.Literals.NODE__X,
            NetworkPackage.Literals.NODE__Y,
            NetworkPackage.Literals.NODE__LATITUDE,
            NetworkPackage.Literals.NODE__LONGITUDE,
            NetworkPackage.Literals.NODE__NAME,
            NetworkPackage.Literals.NETWORK__COST_UNIT,
            ScenarioPackage.Literals.SCENARIO__NAME,
            ScenarioPackage.Literals.SCENARIO__NOTES,
            ScenarioPackage.Literals.SCENARIO__MONEY_UNIT,
            ScenarioPackage.Literals.SCENARIO__QUANTITY_UNIT,
            ScenarioPackage.Literals.SCENARIO__TIME_UNIT);

    private final Consumer<List<Notification>> listener;
    private final List<Notification> batch = new ArrayList<>();
    private Revision revision = new Revision(0, 0);

    ChangeRecorder(Consumer<List<Notification>> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(Notification change) {
        if (!change.isTouch()) {
            record(change);
        }
    }

    synchronized Revision revision() {
        return revision;
    }

    /** Starts afresh, for another scenario. */
    synchronized void reset() {
        batch.clear();
        revision = revision.next(true);
    }

    private synchronized void record(Notification change) {
        revision = revision.next(change.getFeature() == null || !LOOKS.contains(change.getFeature()));
        batch.add(change);
        if (batch.size() == 1) {
            Ui.later(this::flush);
        }
    }

    private void flush() {
        List<Notification> changes;
        synchronized (this) {
            changes = List.copyOf(batch);
            batch.clear();
        }
        if (!changes.isEmpty()) {
            listener.accept(changes);
        }
    }
}
