package org.haulberg.ui.session;

import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;

/**
 * A solved scenario that the views compare another with. It may have other plants, markets, carriers, arcs and periods:
 * look elements up in it by id. Any thread may read it; none may change it.
 *
 * @param name what the user calls it, such as "cement.freight as pinned at 14:05"
 * @param scenario the scenario as it was solved
 * @param totals its verified result, with the sums that its figures share
 */
public record Baseline(String name, Scenario scenario, Totals totals) {

    /** Returns its verified result. */
    public Result result() {
        return totals.result();
    }
}
