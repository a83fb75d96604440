package org.haulberg.ui.internal.solve;

import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.session.Snapshot;

/**
 * A result, with the snapshot of the scenario that it belongs to. Any thread may read both.
 *
 * @param snapshot what was solved
 * @param result the verified result
 */
public record Solved(Snapshot snapshot, Result result) {
    /** Returns the scenario as it was solved. */
    public Scenario scenario() {
        return snapshot.scenario();
    }

    /** Returns the labels of the scenario's units. */
    public Units units() {
        return Units.of(scenario());
    }
}
