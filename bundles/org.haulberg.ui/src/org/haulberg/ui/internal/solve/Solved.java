package org.haulberg.ui.internal.solve;

import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.session.Baseline;

/**
 * A result, with the snapshot of the scenario that it belongs to. Any thread may read both.
 *
 * @param snapshot what was solved
 * @param totals the verified result, with the sums that its figures share
 */
public record Solved(Snapshot snapshot, Totals totals) {

    /** Returns the verified result. */
    public Result result() {
        return totals.result();
    }

    /** Returns this under a name, for others to be compared with. */
    public Baseline asBaseline(String name) {
        return new Baseline(name, scenario(), totals);
    }

    /** Returns the scenario as it was solved. */
    public Scenario scenario() {
        return snapshot.scenario();
    }

    /** Returns the labels of the scenario's units. */
    public Units units() {
        return Units.of(scenario());
    }
}
