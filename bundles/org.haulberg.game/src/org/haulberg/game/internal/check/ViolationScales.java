package org.haulberg.game.internal.check;

import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;

/**
 * The sizes that violations are measured against. They come from the game, so a result cannot inflate them; only a
 * constant-elasticity market, which has no largest demand, is as large as what it is claimed to buy.
 */
public final class ViolationScales {
    /** A market or plant is measured against its own size, but no less than this share of the game's. */
    private static final double LEAST_SHARE = 1e-3;

    private final Equilibrium claim;
    private final double leastMarket;
    private final double flow;

    /** The sizes for checking the given claim. */
    public ViolationScales(Equilibrium claim) {
        this.claim = claim;
        Game game = claim.game();
        double largest = 0;
        double busiest = 0;
        for (int period = 0; period < game.periods().count(); period++) {
            double total = 0;
            for (int market = 0; market < game.markets().count(); market++) {
                total += ownSize(market, period);
                largest = Math.max(largest, game.markets().potentialDemand(market, period));
            }
            busiest = Math.max(busiest, total);
        }
        leastMarket = largest > 0 ? Math.min(1, LEAST_SHARE * largest) : 1;
        flow = busiest > 0 ? busiest : 1;
    }

    /** The size of the flows in a market. */
    public double market(int market, int period) {
        return Math.max(ownSize(market, period), leastMarket);
    }

    /** The size of the flows at a plant or in a fleet with the given supply, which is at most that of all markets. */
    public double supplier(double supply) {
        return Math.min(flow, Math.max(supply, LEAST_SHARE * flow));
    }

    private double ownSize(int market, int period) {
        double potential = claim.game().markets().potentialDemand(market, period);
        if (potential > 0 && claim.game().markets().curve(market) == DemandCurve.CONSTANT_ELASTICITY) {
            double demand = claim.demand(market, period);
            return demand > potential && Double.isFinite(demand) ? demand : potential;
        }
        return potential;
    }
}
