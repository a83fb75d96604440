package org.haulberg.solver.certified.internal.tender.program;

import org.haulberg.game.TenderAward;

/**
 * Finds a lane's cheapest list of bidders at given values of fleets, by branch and bound.
 *
 * <p>A list costs its weighed rate plus the mean value of the fleets that win. Leaving a carrier out never lowers the
 * rate, and leaves the other shares in proportion, which bounds all shorter lists.
 */
public final class ListSearch {
    /** Of the largest cost in play; a list must save more than this to count. */
    private static final double ROUNDING = 1e-14;

    private final BidderLists lists;
    private final double weight;
    private final double[] values;
    /** The limited carriers that may be worth leaving out, the dearest fleet first. */
    private final int[] order;

    private int candidates;
    private double cost;
    private int mask = -1;

    /**
     * Searches for a list that costs less than {@code cutoff}.
     *
     * @param prices the values of the fleets, by row
     * @param admitted the row of a fleet of 0 that may win all the same, or -1
     */
    public ListSearch(BidderLists lists, double weight, double[] prices, int admitted, double cutoff) {
        this.lists = lists;
        this.weight = weight;
        cost = Double.isFinite(cutoff) ? cutoff - ROUNDING * Math.abs(cutoff) : cutoff;
        values = new double[lists.limited()];
        order = new int[values.length];
        for (int limited = 0; limited < values.length; limited++) {
            boolean barred = lists.isIdle(limited) && lists.row(limited) != admitted;
            values[limited] = barred ? Double.POSITIVE_INFINITY : prices[lists.row(limited)];
            if (values[limited] > 0) {
                int at = candidates++;
                for (; at > 0 && values[order[at - 1]] < values[limited]; at--) {
                    order[at] = order[at - 1];
                }
                order[at] = limited;
            }
        }
        visit(0, 0);
    }

    /** Whether there is a list below the cutoff. */
    public boolean found() {
        return mask >= 0;
    }

    /** What the cheapest list costs. */
    public double cost() {
        return cost;
    }

    /** The outcome of the cheapest list. */
    public TenderAward award() {
        return lists.awardFor(mask);
    }

    /** Lets the lane hold the cheapest list, and says whether that is new. */
    boolean keep() {
        return found() && lists.add(mask, award());
    }

    /** Tries a list, and those that also leave out some of the candidates from {@code next} on. */
    private void visit(int left, int next) {
        TenderAward award = lists.awardFor(left);
        if (!award.hasBidder()) {
            return;
        }
        double rate = weight * award.totalWeighed();
        double own = rate;
        for (int index = 0; index < candidates; index++) {
            double share = lists.share(award, order[index]);
            own += share > 0 ? share * values[order[index]] : 0;
        }
        if (own < cost) {
            cost = own;
            mask = left;
        }
        for (int index = next; index < candidates && rate + leastMeanValue(award, index) < cost; index++) {
            visit(left | 1 << order[index], index + 1);
        }
    }

    /** The lowest mean value of the winning fleets when only the candidates from {@code next} on may be left out. */
    private double leastMeanValue(TenderAward award, int next) {
        double shares = 1;
        double sum = 0;
        for (int index = 0; index < candidates; index++) {
            double share = lists.share(award, order[index]);
            if (index >= next) {
                shares -= share;
            } else if (share > 0) {
                sum += share * values[order[index]];
            }
        }
        // What is left of the shares may be all rounding; erring on the high side only lowers the bound.
        shares += ROUNDING;
        for (int index = candidates - 1; index >= next && values[order[index]] * shares < sum; index--) {
            shares += lists.share(award, order[index]);
            sum += lists.share(award, order[index]) * values[order[index]];
        }
        return sum / shares;
    }
}
