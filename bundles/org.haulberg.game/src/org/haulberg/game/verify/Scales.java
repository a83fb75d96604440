package org.haulberg.game.verify;

import org.haulberg.game.Game;

/** The sizes that violations are measured against. They come from the game alone, so a result cannot inflate them. */
final class Scales {
    /** A market or plant is measured against its own size, but no less than this share of the game's. */
    private static final double LEAST_SHARE = 1e-3;

    private final double leastMarket;
    private final double flow;

    Scales(Game game) {
        double largest = 0;
        double busiest = 0;
        for (int period = 0; period < game.periods().count(); period++) {
            double total = 0;
            for (int market = 0; market < game.markets().count(); market++) {
                double potential = game.markets().potentialDemand(market, period);
                total += potential;
                largest = Math.max(largest, potential);
            }
            busiest = Math.max(busiest, total);
        }
        leastMarket = largest > 0 ? Math.min(1, LEAST_SHARE * largest) : 1;
        flow = busiest > 0 ? busiest : 1;
    }

    /** The size of the flows in a market with the given potential demand. */
    double market(double potential) {
        return Math.max(potential, leastMarket);
    }

    /** The size of the flows at a plant that has the given supply, which is at most all markets' potential demand. */
    double plant(double supply) {
        return Math.min(flow, Math.max(supply, LEAST_SHARE * flow));
    }
}
