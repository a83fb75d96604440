package org.haulberg.game;

import java.util.Collection;
import java.util.List;

/**
 * What one unit of volume comes to, on average, when it is put out to tender. It is immutable.
 *
 * <p>Each bidder's cost for a load is its mean cost times a Weibull draw. The lowest weighed cost wins, and charges up
 * to the best bid of another owner, but no more than its ceiling (Bernard, Eaton, Jensen and Kortum, 2003). Bidders are
 * addressed by position: on a lane, {@code bid - lanes.firstBid(lane)}. Without a bidder every figure is 0.
 */
public final class TenderAward {
    /** With a spread of 0, weighed costs within this share of the lowest tie with it. */
    private static final double TIE = 1e-12;

    private final double[] serviceFactors;
    private final double[] shares;
    private final double[] weighed;
    /** The mean of the lowest weighed cost (m). */
    private final double least;

    private TenderAward(double spread, double[] costs, double[] serviceFactors, int[] owners, double[] ceilings) {
        int count = costs.length;
        this.serviceFactors = serviceFactors;
        shares = new double[count];
        weighed = new double[count];
        double[] scores = new double[count];
        int leader = 0;
        for (int bidder = 0; bidder < count; bidder++) {
            scores[bidder] = costs[bidder] * serviceFactors[bidder];
            leader = scores[bidder] < scores[leader] ? bidder : leader;
        }
        if (count == 0 || scores[leader] == Double.POSITIVE_INFINITY) {
            least = 0;
            return;
        }
        least = expectedLeast(scores, spread, shares);
        // The leader's owner may hold all but a vanishing share, so its rivals are weighed afresh against its ceiling.
        for (int bidder = 0; bidder < count; bidder++) {
            scores[bidder] *= owners[bidder] == owners[leader] ? ceilings[bidder] : 1;
        }
        double leaderMargin = Math.max(0, expectedLeast(scores, spread, new double[count]) - least);
        for (int bidder = 0; bidder < count; bidder++) {
            if (shares[bidder] > 0) {
                double owned = 0;
                for (int other = 0; other < count; other++) {
                    owned += owners[other] == owners[bidder] ? shares[other] : 0;
                }
                double margin = owners[bidder] == owners[leader]
                        ? leaderMargin
                        : least * markup(owned, ceilings[bidder], spread);
                weighed[bidder] = shares[bidder] * least + margin * (shares[bidder] / owned);
            }
        }
    }

    /**
     * A tender among any bidders.
     *
     * @param costs the mean costs (K); infinite for a carrier that does not bid
     * @param owners equal numbers for the carriers of one owner
     * @param ceilings the most that each charges as a multiple of its cost (R); equal for the carriers of one owner
     */
    public static TenderAward of(
            double costSpread, double[] costs, double[] serviceFactors, int[] owners, double[] ceilings) {
        return new TenderAward(costSpread, costs, serviceFactors.clone(), owners, ceilings);
    }

    /** The tender among all carriers that can serve a lane in a period, whatever their fleets. */
    public static TenderAward open(Game game, int lane, int period) {
        return without(game, lane, period, List.of());
    }

    /** The tender on a lane from which the carriers with the given indices are left out. */
    public static TenderAward without(Game game, int lane, int period, Collection<Integer> carriers) {
        Lanes lanes = game.lanes();
        int count = lanes.bidCount(lane);
        double[] costs = new double[count];
        double[] factors = new double[count];
        int[] owners = new int[count];
        double[] ceilings = new double[count];
        for (int bidder = 0; bidder < count; bidder++) {
            int bid = lanes.firstBid(lane) + bidder;
            int carrier = lanes.carrier(bid);
            costs[bidder] = carriers.contains(carrier) ? GameBuilder.CLOSED : lanes.cost(bid, period);
            factors[bidder] = lanes.serviceFactor(bid, period);
            owners[bidder] = game.carriers().owner(carrier);
            ceilings[bidder] = game.carriers().ceiling(carrier);
        }
        return new TenderAward(game.costSpread(), costs, factors, owners, ceilings);
    }

    /** The mean of the lowest score; each score's chance of being the lowest is written to {@code chances}. */
    private static double expectedLeast(double[] scores, double spread, double[] chances) {
        double low = Double.POSITIVE_INFINITY;
        for (double score : scores) {
            low = Math.min(low, score);
        }
        double total = 0;
        for (int bidder = 0; bidder < scores.length; bidder++) {
            double score = scores[bidder];
            boolean ties = score <= (spread == 0 ? low * (1 + TIE) : low);
            chances[bidder] = ties ? 1 : spread == 0 ? 0 : Math.pow(low / score, 1 / spread);
            total += chances[bidder];
        }
        for (int bidder = 0; bidder < scores.length; bidder++) {
            chances[bidder] /= total;
        }
        return low * Math.pow(total, -spread);
    }

    /** The margin, as a share of the least cost, of an owner that does not have the lowest mean cost. */
    private static double markup(double owned, double ceiling, double spread) {
        return spread == 0 ? 0 : Math.expm1(-spread * Math.log1p(owned * Math.expm1(-Math.log(ceiling) / spread)));
    }

    /** The number of positions, with those of carriers that do not bid. */
    public int size() {
        return shares.length;
    }

    /** Whether anybody bids. */
    public boolean hasBidder() {
        for (double share : shares) {
            if (share > 0) {
                return true;
            }
        }
        return false;
    }

    /** The part of the loads that a bidder wins (s). */
    public double share(int bidder) {
        return shares[bidder];
    }

    /** The cash that a bidder gets, for each unit tendered. */
    public double paid(int bidder) {
        return weighed[bidder] / serviceFactors[bidder];
    }

    /** What the loads that a bidder wins cost it, for each unit tendered. */
    public double ownCost(int bidder) {
        return shares[bidder] * least / serviceFactors[bidder];
    }

    /** The cash and the service cost that the shipper bears for a bidder, for each unit tendered (w). */
    public double weighed(int bidder) {
        return weighed[bidder];
    }

    /** The mean cash for a unit that a bidder hauls; NaN if it wins nothing. */
    public double rate(int bidder) {
        return shares[bidder] > 0 ? paid(bidder) / shares[bidder] : Double.NaN;
    }

    /** The cash that the shipper pays for a unit. */
    public double totalPaid() {
        double sum = 0;
        for (int bidder = 0; bidder < shares.length; bidder++) {
            sum += paid(bidder);
        }
        return sum;
    }

    /** The cash and the service cost that the shipper bears for a unit. */
    public double totalWeighed() {
        double sum = 0;
        for (double part : weighed) {
            sum += part;
        }
        return sum;
    }
}
