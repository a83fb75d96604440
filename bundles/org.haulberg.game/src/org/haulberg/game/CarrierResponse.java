package org.haulberg.game;

import org.haulberg.game.internal.LaneSystem;

/**
 * The carriers' exact answer to the shipper: the variational equilibrium of their game, in which they share the
 * multiplier of "all demand is carried". It may be used by several threads at once.
 */
public final class CarrierResponse {
    private final Game game;
    private final LaneSystem system;

    /** Prepares the answers in a game. */
    public CarrierResponse(Game game) {
        this.game = game;
        system = new LaneSystem(game.carriers());
    }

    /** A new cursor, for one thread, over the answers to every demand. */
    public ResponsePath path() {
        return new ResponsePath(game, system);
    }

    /**
     * Sets a market's price, demand, rates and volumes for one period. The demand is held between 0 and the potential
     * demand, and is 0 in a market that no carrier reaches.
     *
     * @return what each plant ships to the market
     */
    public double[] answer(int market, int period, double demand, Equilibrium.Builder into) {
        ResponsePath path = path();
        path.start(market, period);
        double position = 0;
        while (demand > 0 && path.next()) {
            double needed = (demand - path.demand()) / path.demandSlope();
            boolean within = needed >= 0 && needed <= path.length();
            position = path.position() + (within ? needed : path.length());
            if (within) {
                break;
            }
        }
        double[] shipped = new double[game.plants().count()];
        path.write(position, into, shipped);
        return shipped;
    }
}
