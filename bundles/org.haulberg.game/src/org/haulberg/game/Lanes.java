package org.haulberg.game;

import java.util.Arrays;
import java.util.List;

/**
 * The lanes that some carrier can serve in some period, each with its bids: the carriers that can.
 *
 * <p>Lanes are ordered by market and then plant, and a lane's bids by carrier. Both count from 0 through the game:
 *
 * <pre>
 * for (int lane = lanes.firstLane(market); lane &lt; lanes.firstLane(market + 1); lane++)
 *     for (int bid = lanes.firstBid(lane); bid &lt; lanes.firstBid(lane + 1); bid++)
 * </pre>
 *
 * A lane's costs are stored once for all periods in which they are alike.
 */
public final class Lanes {
    /** The most carriers with a fleet limit that a lane may have, since each doubles its lists of bidders. */
    public static final int MOST_LIMITED_CARRIERS = 12;

    private final int[] firstLane;
    private final int[] plants;
    private final int[] markets;
    private final int[] firstBid;
    private final int[] bidLanes;
    private final int[] bidCarriers;
    /** By lane and period; lanes with the same pattern share their arrays. */
    private final int[][] firstAlike;
    /** By lane and period, which of the lane's distinct sets of costs holds. */
    private final int[][] versions;
    /** By lane, then version and bid. */
    private final double[][] costs;
    /** As the costs; null for a lane on which every carrier has its own service factor. */
    private final double[][] serviceFactors;

    private final Carriers carriers;

    Lanes(Game game, Routing routing) {
        carriers = game.carriers();
        List<LaneFinder.Found> found = new LaneFinder(game, routing).all();
        int count = found.size();
        firstLane = new int[game.markets().count() + 1];
        plants = new int[count];
        markets = new int[count];
        firstBid = new int[count + 1];
        firstAlike = new int[count][];
        versions = new int[count][];
        costs = new double[count][];
        serviceFactors = new double[count][];
        for (int lane = 0; lane < count; lane++) {
            LaneFinder.Found one = found.get(lane);
            firstLane[one.market() + 1]++;
            plants[lane] = one.plant();
            markets[lane] = one.market();
            firstBid[lane + 1] = firstBid[lane] + one.carriers().length;
            firstAlike[lane] = one.pattern().firstAlike();
            versions[lane] = one.pattern().versions();
            costs[lane] = one.costs();
            serviceFactors[lane] = one.serviceFactors();
        }
        for (int market = 1; market < firstLane.length; market++) {
            firstLane[market] += firstLane[market - 1];
        }
        bidLanes = new int[firstBid[count]];
        bidCarriers = new int[bidLanes.length];
        for (int lane = 0; lane < count; lane++) {
            Arrays.fill(bidLanes, firstBid[lane], firstBid[lane + 1], lane);
            System.arraycopy(found.get(lane).carriers(), 0, bidCarriers, firstBid[lane], bidCount(lane));
        }
    }

    /** The number of lanes. */
    public int count() {
        return plants.length;
    }

    /** The number of bids on all lanes. */
    public int bidCount() {
        return bidLanes.length;
    }

    /** The number of bids on a lane; at least 1. */
    public int bidCount(int lane) {
        return firstBid[lane + 1] - firstBid[lane];
    }

    /** A market's first lane; {@link #count} for the index after the last market. */
    public int firstLane(int market) {
        return firstLane[market];
    }

    /** The plant at which a lane starts. */
    public int plant(int lane) {
        return plants[lane];
    }

    /** The market at which a lane ends. */
    public int market(int lane) {
        return markets[lane];
    }

    /** The lane from a plant to a market, or -1 if no carrier ever serves it. */
    public int find(int plant, int market) {
        return Math.max(-1, Arrays.binarySearch(plants, firstLane[market], firstLane[market + 1], plant));
    }

    /** A lane's first bid; {@link #bidCount()} for the index after the last lane. */
    public int firstBid(int lane) {
        return firstBid[lane];
    }

    /** A carrier's bid on a lane, or -1 if it never serves it. */
    public int findBid(int lane, int carrier) {
        return Math.max(-1, Arrays.binarySearch(bidCarriers, firstBid[lane], firstBid[lane + 1], carrier));
    }

    /** A carrier's bid from a plant to a market, or -1 if it never serves that lane. */
    public int findBid(int plant, int market, int carrier) {
        int lane = find(plant, market);
        return lane < 0 ? -1 : findBid(lane, carrier);
    }

    /** The lane that a bid is for. */
    public int lane(int bid) {
        return bidLanes[bid];
    }

    /** The carrier that makes a bid. */
    public int carrier(int bid) {
        return bidCarriers[bid];
    }

    /** The carrier's mean cost for a unit (K); {@link Double#POSITIVE_INFINITY} while the lane is closed to it. */
    public double cost(int bid, int period) {
        int lane = bidLanes[bid];
        return costs[lane][slot(lane, bid, period)];
    }

    /** The weight that the shipper gives a bid (q). */
    public double serviceFactor(int bid, int period) {
        int lane = bidLanes[bid];
        return serviceFactors[lane] == null
                ? carriers.serviceFactor(bidCarriers[bid])
                : serviceFactors[lane][slot(lane, bid, period)];
    }

    /** The first period in which all of a lane's costs and service factors are as in this one. Fleets may differ. */
    public int firstPeriodAlike(int lane, int period) {
        return firstAlike[lane][period];
    }

    private int slot(int lane, int bid, int period) {
        return versions[lane][period] * bidCount(lane) + bid - firstBid[lane];
    }
}
