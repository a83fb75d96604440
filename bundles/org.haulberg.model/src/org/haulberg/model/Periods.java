package org.haulberg.model;

import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;

/** Counts the periods of a horizon. */
public final class Periods {
    /** How far, as a share of the horizon, the steps may miss the end: a twelfth typed as 0.0833333 still divides 1. */
    private static final double TOLERANCE = 1e-6;

    private Periods() {}

    /** The number of periods, or 0 if the horizon is null, runs backwards, is not divided by its step or is too long. */
    public static int count(Horizon horizon) {
        if (horizon == null || !(horizon.getStep() > 0)) {
            return 0;
        }
        double steps = (horizon.getEnd() - horizon.getStart()) / horizon.getStep();
        double whole = Math.rint(steps);
        double periods = horizon.getConvention() == Convention.PAPER ? whole + 1 : whole;
        boolean usable = whole >= 1 && Math.abs(steps - whole) <= TOLERANCE * whole && periods <= Limits.PERIODS.max();
        return usable ? (int) periods : 0;
    }
}
