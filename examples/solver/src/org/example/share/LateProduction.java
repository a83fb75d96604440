package org.example.share;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.game.Plants;

/** Makes each unit as late as capacity allows, which keeps the least stock. */
final class LateProduction {
    /** Room for rounding, where a plant needs its whole capacity. */
    private static final double ROUNDING = 1e-12;

    private LateProduction() {}

    /** Sets a plant's production and stock, and tells whether it can supply the shipments. */
    static boolean plan(Game game, int plant, double[] shipped, Equilibrium.Builder into) {
        Plants plants = game.plants();
        Periods periods = game.periods();
        double[] leastStock = new double[shipped.length];
        double needed = plants.closingStock(plant);
        for (int period = shipped.length - 1; period >= 0; period--) {
            leastStock[period] = needed;
            needed = Math.max(0, needed + periods.span(period) * (shipped[period] - plants.capacity(plant, period)));
        }
        double stock = plants.initialStock(plant);
        if (needed > stock + ROUNDING * plants.closingStock(plant)) {
            return false;
        }
        for (int period = 0; period < shipped.length; period++) {
            double span = periods.span(period);
            double wanted = span == 0 ? 0 : shipped[period] + (leastStock[period] - stock) / span;
            double production = Math.min(Math.max(wanted, 0), plants.capacity(plant, period));
            stock = Math.max(0, stock + span * (production - shipped[period]));
            into.plant(plant, period, production, stock);
        }
        return true;
    }
}
