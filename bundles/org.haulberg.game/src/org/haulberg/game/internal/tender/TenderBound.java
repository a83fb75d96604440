package org.haulberg.game.internal.tender;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.ListedCosts;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.solver.ShadowPrices;

/**
 * The most that a market can earn under the tender rule, when goods and fleets cost what the shadow prices say: it buys
 * from the plant and the list of bidders that deliver a unit cheapest.
 *
 * <p>Leaving a bidder out never lowers what a tender pays, and raises the others' use of their fleets. So only carriers
 * whose fleet is 0 or has a value are worth leaving out, and a list that pays more than the best so far ends its branch.
 */
final class TenderBound {
    private final Game game;
    private final CheckedCosts costs;
    private final ShadowPrices prices;
    /** By plant, the first period in which it can have goods. */
    private final int[] firstStocked;
    /** By period, the most that all plants together can ship. */
    private final double[] supply;
    /** By period and carrier, what a unit of fleet costs in that period's money; infinite for a fleet of 0. */
    private final double[][] tolls;

    TenderBound(Game game, CheckedCosts costs, ShadowPrices prices) {
        this.game = game;
        this.costs = costs;
        this.prices = prices;
        firstStocked = new int[game.plants().count()];
        supply = new double[game.periods().count()];
        tolls = new double[supply.length][game.carriers().count()];
        for (int plant = 0; plant < firstStocked.length; plant++) {
            double stock = game.plants().initialStock(plant);
            for (int period = 0; period < supply.length; period++) {
                stock += game.periods().span(period) * game.plants().capacity(plant, period);
                supply[period] += stock / game.periods().span(period);
                firstStocked[plant] += stock > 0 ? 0 : 1;
            }
        }
        for (int period = 0; period < supply.length; period++) {
            for (int carrier = 0; carrier < tolls[period].length; carrier++) {
                tolls[period][carrier] = game.carriers().fleet(carrier, period) == 0
                        ? Double.POSITIVE_INFINITY
                        : prices.fleetValue(carrier, period) / game.periods().weight(period);
            }
        }
    }

    /** The present value over all periods. */
    double best(int market) {
        List<LaneBidders> lanes = lanesInto(market);
        double sum = 0;
        for (int period = 0; period < supply.length; period++) {
            Revenue revenue = Revenue.of(game.markets(), market, period);
            if (revenue.potential() > 0) {
                double cost = game.sourcing().isFixed(market, period)
                        ? mixedCost(lanes, market, period)
                        : leastCost(lanes, period);
                sum += game.periods().weight(period) * revenue.bestProfit(cost, supply[period]);
            }
        }
        return sum;
    }

    /** Every lane that may exist, from the game's data and not from the lanes that solvers are given. */
    private List<LaneBidders> lanesInto(int market) {
        List<LaneBidders> lanes = new ArrayList<>();
        if (game.hasNetwork()) {
            int[] everyone = new int[game.carriers().count()];
            Arrays.setAll(everyone, carrier -> carrier);
            for (int plant = 0; plant < firstStocked.length; plant++) {
                lanes.add(new LaneBidders(game, costs, plant, market, everyone));
            }
            return lanes;
        }
        ListedCosts listed = game.listedCosts();
        int end = listed.firstEntry(market + 1);
        for (int from = listed.firstEntry(market), to = from; from < end; from = to) {
            while (to < end && listed.plant(to) == listed.plant(from)) {
                to++;
            }
            int[] carriers = new int[to - from];
            for (int entry = from; entry < to; entry++) {
                carriers[entry - from] = listed.carrier(entry);
            }
            lanes.add(new LaneBidders(game, costs, listed.plant(from), market, carriers));
        }
        return lanes;
    }

    private double leastCost(List<LaneBidders> lanes, int period) {
        double least = Double.POSITIVE_INFINITY;
        for (LaneBidders lane : lanes) {
            least = delivered(lane, period, least);
        }
        return least;
    }

    private double mixedCost(List<LaneBidders> lanes, int market, int period) {
        double mean = 0;
        int missing = game.sourcing().plants(market, period).length;
        for (LaneBidders lane : lanes) {
            double share = game.sourcing().share(lane.plant, market, period);
            if (share > 0) {
                mean += share * delivered(lane, period, Double.POSITIVE_INFINITY);
                missing--;
            }
        }
        return missing > 0 ? Double.POSITIVE_INFINITY : mean;
    }

    /** The least cost of a unit delivered over a lane, or {@code best} if that is less. */
    private double delivered(LaneBidders lane, int period, double best) {
        if (period < firstStocked[lane.plant]) {
            return best;
        }
        double goods = game.periods().span(period)
                * prices.stockValue(lane.plant, period)
                / game.periods().weight(period);
        return search(lane.carriers, lane.open(period), 0, tolls[period], goods, best);
    }

    /** Tries a list, and the lists that also leave out bidders from the position {@code from} on. */
    private static double search(int[] carriers, Bidding list, int from, double[] toll, double goods, double best) {
        double cost = goods + list.total;
        if (cost >= best) {
            return best;
        }
        for (int bidder = 0; bidder < carriers.length; bidder++) {
            cost += list.shares[bidder] > 0 ? list.shares[bidder] * toll[carriers[bidder]] : 0;
        }
        double least = Math.min(best, cost);
        for (int bidder = from; bidder < carriers.length; bidder++) {
            if (toll[carriers[bidder]] > 0 && list.invites(bidder)) {
                least = search(carriers, list.without(bidder), bidder + 1, toll, goods, least);
            }
        }
        return least;
    }
}
