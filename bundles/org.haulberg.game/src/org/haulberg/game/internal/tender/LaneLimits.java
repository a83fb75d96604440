package org.haulberg.game.internal.tender;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.SolverException;

/** What the lanes alone rule out, before any solver is asked. */
final class LaneLimits {
    private LaneLimits() {}

    /** Refuses the first lane on which the lists of bidders are too many to try. */
    static void requireFewFleets(Game game) throws SolverException {
        boolean[] limited = new boolean[game.carriers().count()];
        for (int carrier = 0; carrier < limited.length; carrier++) {
            for (int period = 0; period < game.periods().count(); period++) {
                limited[carrier] |= game.carriers().fleet(carrier, period) < Double.POSITIVE_INFINITY;
            }
        }
        Lanes lanes = game.lanes();
        for (int lane = 0; lane < lanes.count(); lane++) {
            int count = 0;
            for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
                count += limited[lanes.carrier(bid)] ? 1 : 0;
            }
            if (count > Lanes.MOST_LIMITED_CARRIERS) {
                throw new SolverException("The lane from " + game.plants().id(lanes.plant(lane)) + " to "
                        + game.markets().id(lanes.market(lane)) + " has " + count + " carriers with a fleet limit;"
                        + " a lane may have at most " + Lanes.MOST_LIMITED_CARRIERS + ". Clear the fleets that never"
                        + " fill, or close the lane to some of these carriers.");
            }
        }
    }

    /** The fixed quantities that no carrier can bring. */
    static List<Shortfall> withoutLane(Game game) {
        List<Shortfall> shortfalls = new ArrayList<>();
        for (int market = 0; market < game.markets().count(); market++) {
            if (game.markets().curve(market) == DemandCurve.FIXED_QUANTITY) {
                for (int period = 0; period < game.periods().count(); period++) {
                    double quantity = game.markets().potentialDemand(market, period);
                    if (quantity > 0 && !reaches(game, market, period)) {
                        shortfalls.add(new Shortfall(market, period, quantity, Shortfall.Cause.NO_LANE));
                    }
                }
            }
        }
        return shortfalls;
    }

    /** Whether a market has an open lane or, under fixed sourcing, one from each plant that has a share. */
    static boolean reaches(Game game, int market, int period) {
        Lanes lanes = game.lanes();
        if (game.sourcing().isFixed(market, period)) {
            for (int plant : game.sourcing().plants(market, period)) {
                int lane = lanes.find(plant, market);
                if (lane < 0 || !anyOpen(lanes, lane, lane + 1, period)) {
                    return false;
                }
            }
            return true;
        }
        return anyOpen(lanes, lanes.firstLane(market), lanes.firstLane(market + 1), period);
    }

    private static boolean anyOpen(Lanes lanes, int fromLane, int toLane, int period) {
        for (int bid = lanes.firstBid(fromLane); bid < lanes.firstBid(toLane); bid++) {
            if (lanes.cost(bid, period) < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }
}
