package org.haulberg.solver.certified.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Where the horizon can be cut into windows at little loss, and the prices at which stock changes hands there. Seam
 * {@code z} lies before period {@code z}.
 *
 * <p>A seam is loose for a plant that carries no stock across it, or whose stock has a value that does not depend on
 * the markets, because the plant has capacity or goods to spare.
 */
final class Seams {
    private static final double TRACE = 1e-6;

    private final Window whole;
    private final DualPoint duals;

    Seams(Window whole, DualPoint duals) {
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
                    for (int seam = from + 1; seam <= period; seam++) {
                        tight[seam] |= !pinned;
                    }
                    from = period + 1;
                    pinned = false;
                }
            }
        }
        List<Integer> cuts = new ArrayList<>();
        for (int seam = 0; seam < tight.length; seam++) {
            if (!tight[seam]) {
                cuts.add(seam);
            }
        }
        cuts.add(whole.periods());
        return cuts;
    }

    /** The window between two seams. */
    Window window(int from, int to) {
        return whole.part(from, to, prices(from), prices(to));
    }

    /** By plant, a price halfway between what stock is worth after a seam and what it costs to bring it there. */
    double[] prices(int seam) {
        double[] prices = new double[whole.plants()];
        for (int plant = 0; seam > 0 && seam < whole.periods() && plant < prices.length; plant++) {
            Flow kept = whole.flows().get(whole.flows().kept(plant, seam - 1));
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
