package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.Leg;
import org.haulberg.game.Routing;

/** A stretch of periods in which a carrier's cheapest route on a lane, and its cost, stay the same. */
public record LaneRoute(int plant, int market, int carrier, int firstPeriod, int lastPeriod) {
    /** The stretches of one lane and carrier in which there is a route. */
    public static List<LaneRoute> of(Game game, int plant, int market, int carrier) {
        List<LaneRoute> stretches = new ArrayList<>(1);
        int periods = game.periods().count();
        int first = 0;
        for (int period = 1; period <= periods; period++) {
            if (period == periods || changes(game, plant, market, carrier, period)) {
                if (Double.isFinite(game.routing().cost(plant, market, carrier, first))) {
                    stretches.add(new LaneRoute(plant, market, carrier, first, period - 1));
                }
                first = period;
            }
        }
        return stretches;
    }

    private static boolean changes(Game game, int plant, int market, int carrier, int period) {
        if (game.tariffs().firstPeriodAlike(carrier, period) == game.tariffs().firstPeriodAlike(carrier, period - 1)) {
            return false;
        }
        Routing routing = game.routing();
        return routing.cost(plant, market, carrier, period) != routing.cost(plant, market, carrier, period - 1)
                || !routing.route(plant, market, carrier, period)
                        .equals(routing.route(plant, market, carrier, period - 1));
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
