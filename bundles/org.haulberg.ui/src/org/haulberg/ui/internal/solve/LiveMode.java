package org.haulberg.ui.internal.solve;

import org.haulberg.model.Periods;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.session.Snapshot;

/** Whether a scenario is solved again after each edit: as the user said, or else while solving is quick. */
public final class LiveMode {
    private static final double QUICK_SECONDS = 2;
    /** The first solve also loads and compiles the solver. */
    private static final double QUICK_FIRST_SECONDS = 8;

    private static final double MOST_LANE_VALUES = 1e6;
    private static final double MOST_ARC_VISITS = 2e6;

    private Boolean chosen;
    private boolean small = true;
    private Boolean quick;

    /** Tells whether live mode is on. */
    public boolean isOn() {
        if (chosen != null) {
            return chosen;
        }
        return quick == null ? small : quick;
    }

    /** Follows the user's choice from now on. */
    public void choose(boolean on) {
        chosen = on;
    }

    /** Judges a scenario without errors by its size, until a solve has been timed. */
    public void consider(Snapshot snapshot) {
        Scenario scenario = snapshot.scenario();
        double trees =
                (double) scenario.getPlants().size() * scenario.getCarriers().size();
        small = trees * scenario.getMarkets().size() * Periods.count(scenario.getHorizon()) <= MOST_LANE_VALUES
                && trees * scenario.getNetwork().getArcs().size() <= MOST_ARC_VISITS;
    }

    /** Learns how long a solve took. */
    public void timed(double seconds) {
        quick = seconds <= (quick == null && small ? QUICK_FIRST_SECONDS : QUICK_SECONDS);
    }
}
