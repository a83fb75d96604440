package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.catalogue.LaneIndex;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Leg;
import org.haulberg.game.Routing;

/** A stretch of periods in which a carrier's cheapest route on a lane, and its cost, stay the same. */
public record LaneRoute(int plant, int market, int carrier, int firstPeriod, int lastPeriod) {
    /** The stretches of a bid in which its freight takes a route. At a listed cost it takes none. */
    static List<LaneRoute> of(Totals totals, int bid) {
        Game game = totals.game();
        LaneIndex lanes = totals.lanes();
        List<LaneRoute> stretches = new ArrayList<>(1);
        if (lanes.gameBid(bid) < 0 || !game.hasNetwork()) {
            return stretches;
        }
        int periods = game.periods().count();
        int plant = lanes.plant(lanes.lane(bid));
        int market = lanes.market(lanes.lane(bid));
        int carrier = lanes.carrier(bid);
        int first = 0;
        for (int period = 1; period <= periods; period++) {
            if (period == periods || changes(game, lanes.gameBid(bid), period)) {
                if (Double.isFinite(lanes.cost(bid, first))
                        && !game.routing().isListed(plant, market, carrier, first)) {
                    stretches.add(new LaneRoute(plant, market, carrier, first, period - 1));
                }
                first = period;
            }
        }
        return stretches;
    }

    private static boolean changes(Game game, int bid, int period) {
        Lanes lanes = game.lanes();
        Routing routing = game.routing();
        int plant = lanes.plant(lanes.lane(bid));
        int market = lanes.market(lanes.lane(bid));
        int carrier = lanes.carrier(bid);
        if (lanes.cost(bid, period) != lanes.cost(bid, period - 1)
                || routing.isListed(plant, market, carrier, period)
                        != routing.isListed(plant, market, carrier, period - 1)) {
            return true;
        }
        return game.tariffs().firstPeriodAlike(carrier, period)
                        != game.tariffs().firstPeriodAlike(carrier, period - 1)
                && !routing.route(plant, market, carrier, period)
                        .equals(routing.route(plant, market, carrier, period - 1));
    }

    /** Whether anything is hauled in this stretch. */
    boolean isUsed(Equilibrium plan) {
        for (int period = firstPeriod; period <= lastPeriod; period++) {
            if (plan.volume(plant, market, carrier, period) > 0) {
                return true;
            }
        }
        return false;
    }

    public double cost(Game game) {
        return game.routing().cost(plant, market, carrier, firstPeriod);
    }

    public List<Leg> legs(Game game) {
        return game.routing().route(plant, market, carrier, firstPeriod);
    }

    /** The node at which a leg ends. */
    public static int end(Game game, Leg leg) {
        return leg.forward() ? game.arcs().to(leg.arc()) : game.arcs().from(leg.arc());
    }
}
