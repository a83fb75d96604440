package org.haulberg.solver.certified.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Where the horizon can be cut into windows at little loss, and the prices at which stock changes hands there. Boundary
 * {@code z} lies before period {@code z}.
 *
 * <p>A boundary is loose for a plant that carries no stock across it, or whose stock has a value that does not depend on
 * the markets, because the plant has capacity or goods to spare.
 */
final class WindowBoundaries {
    private static final double TRACE = 1e-6;

    private final Window whole;
    private final DualPoint duals;

    WindowBoundaries(Window whole, DualPoint duals) {
        this.whole = whole;
        this.duals = duals;
    }

    /** The first period of each window, and then the number of periods. */
    List<Integer> cuts() {
        boolean[] tight = new boolean[whole.periods()];
        for (int plant = 0; plant < whole.plants(); plant++) {
            int from = 0;
            boolean pinned = false;
            for (int period = 0; period < whole.periods(); period++) {
                boolean last = period == whole.periods() - 1;
                boolean carries = between(whole.flows().kept(plant, period), period);
                pinned |= between(whole.flows().made(plant, period), period) || last && carries;
                if (last || !carries) {
                    for (int boundary = from + 1; boundary <= period; boundary++) {
                        tight[boundary] |= !pinned;
                    }
                    from = period + 1;
                    pinned = false;
                }
            }
        }
        List<Integer> cuts = new ArrayList<>();
        for (int boundary = 0; boundary < tight.length; boundary++) {
            if (!tight[boundary]) {
                cuts.add(boundary);
            }
        }
        cuts.add(whole.periods());
        return cuts;
    }

    /** The window between two boundaries. */
    Window window(int from, int to) {
        return whole.part(from, to, prices(from), prices(to));
    }

    /** By plant, a price halfway between what stock is worth after a boundary and what it costs to bring it there. */
    double[] prices(int boundary) {
        double[] prices = new double[whole.plants()];
        for (int plant = 0; boundary > 0 && boundary < whole.periods() && plant < prices.length; plant++) {
            Flow kept = whole.flows().get(whole.flows().kept(plant, boundary - 1));
            prices[plant] = duals.stockValues()[kept.to()] - kept.gain(duals.stockValues()) / 2;
        }
        return prices;
    }

    private boolean between(int index, int period) {
        double trace = TRACE * whole.scales().quantity(period);
        Flow flow = whole.flows().get(index);
        return duals.flows()[index] > flow.least() + trace && duals.flows()[index] < flow.most() - trace;
    }
}
