package org.haulberg.game.result;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Leg;

/**
 * The volume on each arc, by carrier, direction and period, when all freight takes its cheapest route. Freight at a
 * listed lane cost takes none.
 */
public final class ArcFlows {
    /** By carrier, arc and direction, then period; null where nothing is ever hauled. */
    private final double[][][] flows;

    /** Lays the volumes of an equilibrium on the network. */
    public ArcFlows(Equilibrium equilibrium) {
        Game game = equilibrium.game();
        flows = new double[game.carriers().count()][2 * game.arcs().count()][];
        double[] volumes = new double[game.periods().count()];
        Lanes lanes = game.lanes();
        for (int lane = 0; lane < lanes.count() && game.arcs().count() > 0; lane++) {
            if (equilibrium.uses(lane)) {
                for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
                    int carrier = lanes.carrier(bid);
                    for (int period = 0; period < volumes.length; period++) {
                        boolean listed =
                                game.routing().isListed(lanes.plant(lane), lanes.market(lane), carrier, period);
                        volumes[period] = listed ? 0 : equilibrium.volume(bid, period);
                    }
                    addLane(game, lanes.plant(lane), lanes.market(lane), carrier, volumes);
                }
            }
        }
    }

    /** Whether a carrier drives an arc in the given direction in any period. */
    public boolean used(int arc, boolean forward, int carrier) {
        return flows[carrier][link(arc, forward)] != null;
    }

    /** A carrier's volume on an arc; {@code forward} is from its {@code from} node to its {@code to} node. */
    public double volume(int arc, boolean forward, int carrier, int period) {
        double[] series = flows[carrier][link(arc, forward)];
        return series == null ? 0 : series[period];
    }

    /** Walks the route once for each run of periods with the same tariff. */
    private void addLane(Game game, int plant, int market, int carrier, double[] volumes) {
        int from = 0;
        while (from < volumes.length) {
            int tariff = game.tariffs().firstPeriodAlike(carrier, from);
            int to = from;
            int carrying = -1;
            while (to < volumes.length && game.tariffs().firstPeriodAlike(carrier, to) == tariff) {
                carrying = volumes[to] > 0 ? to : carrying;
                to++;
            }
            if (carrying >= 0) {
                for (Leg leg : game.routing().route(plant, market, carrier, carrying)) {
                    add(flows[carrier], link(leg.arc(), leg.forward()), volumes, from, to);
                }
            }
            from = to;
        }
    }

    private static void add(double[][] byLink, int link, double[] volumes, int from, int to) {
        if (byLink[link] == null) {
            byLink[link] = new double[volumes.length];
        }
        double[] series = byLink[link];
        for (int period = from; period < to; period++) {
            series[period] += volumes[period];
        }
    }

    private static int link(int arc, boolean forward) {
        return 2 * arc + (forward ? 0 : 1);
    }
}
