package org.haulberg.game.internal.tender;

import java.util.Arrays;

/**
 * The verifier's own outcome of tendering one unit among one list of bidders, by their positions on the lane.
 *
 * <p>A carrier's chance to win is in proportion to {@code G^-θ}, and the mean winning cost is the sum of these to the
 * power {@code -1/θ}. An owner's margin is how much that mean would rise if its own costs were at its ceiling. The
 * powers are taken as differences of logarithms. An instance belongs to one thread.
 */
final class Bidding {
    private static final double TIE = 1e-12;

    /**
     * Who may bid on a lane.
     *
     * @param groups by position, the position of the first carrier with the same owner
     */
    record Field(double spread, int[] groups, double[] ceilings) {}

    /** By position, the part of the loads won. */
    final double[] shares;
    /** By position, the weighed amount paid. */
    final double[] amounts;
    /** The mean of the winner's weighed cost. */
    final double winningCost;
    /** The weighed amount paid to all; infinite without a bidder. */
    final double total;

    private final Field field;
    private final double[] scores;
    private Bidding[] shorterLists;

    /** The tender among the given weighed costs, which are infinite for those who do not bid. */
    Bidding(Field field, double[] scores) {
        this.field = field;
        this.scores = scores;
        shares = new double[scores.length];
        amounts = new double[scores.length];
        int cheapest = lowest(scores);
        if (scores[cheapest] == Double.POSITIVE_INFINITY) {
            winningCost = 0;
            total = Double.POSITIVE_INFINITY;
            return;
        }
        double odds = odds(scores, shares);
        winningCost = scores[cheapest] * Math.exp(-field.spread() * Math.log(odds));
        double[] owned = new double[scores.length];
        for (int bidder = 0; bidder < scores.length; bidder++) {
            shares[bidder] /= odds;
            owned[field.groups()[bidder]] += shares[bidder];
        }
        double[] margins = new double[scores.length];
        double sum = winningCost;
        for (int group = 0; group < scores.length; group++) {
            if (owned[group] > 0) {
                margins[group] = group == field.groups()[cheapest] ? leadingMargin(group) : margin(group, owned[group]);
                sum += margins[group];
            }
        }
        for (int bidder = 0; bidder < scores.length; bidder++) {
            int group = field.groups()[bidder];
            if (shares[bidder] > 0) {
                amounts[bidder] = shares[bidder] * winningCost + shares[bidder] / owned[group] * margins[group];
            }
        }
        total = sum;
    }

    boolean invites(int bidder) {
        return scores[bidder] < Double.POSITIVE_INFINITY;
    }

    /** This tender with one more bidder left out. It is kept, for the periods that are alike. */
    Bidding without(int bidder) {
        if (!invites(bidder)) {
            return this;
        }
        if (shorterLists == null) {
            shorterLists = new Bidding[scores.length];
        }
        if (shorterLists[bidder] == null) {
            double[] rest = scores.clone();
            rest[bidder] = Double.POSITIVE_INFINITY;
            shorterLists[bidder] = new Bidding(field, rest);
        }
        return shorterLists[bidder];
    }

    /** The cheapest bidder's owner may win so nearly all that its rivals' shares have no digits left. */
    private double leadingMargin(int group) {
        double[] raised = Arrays.copyOf(scores, scores.length);
        for (int bidder = 0; bidder < raised.length; bidder++) {
            if (field.groups()[bidder] == group) {
                raised[bidder] *= field.ceilings()[bidder];
            }
        }
        double odds = odds(raised, new double[raised.length]);
        return Math.max(0, raised[lowest(raised)] * Math.exp(-field.spread() * Math.log(odds)) - winningCost);
    }

    private double margin(int group, double share) {
        if (field.spread() == 0) {
            return 0;
        }
        double kept = Math.exp(-Math.log(field.ceilings()[group]) / field.spread());
        return winningCost * Math.expm1(-field.spread() * Math.log1p(share * (kept - 1)));
    }

    /** Writes each one's odds against the lowest, and returns their sum. */
    private double odds(double[] costs, double[] into) {
        double low = costs[lowest(costs)];
        double sum = 0;
        for (int bidder = 0; bidder < costs.length; bidder++) {
            if (costs[bidder] == low) {
                into[bidder] = 1;
            } else if (field.spread() == 0) {
                into[bidder] = costs[bidder] <= low * (1 + TIE) ? 1 : 0;
            } else {
                into[bidder] = Math.exp(Math.log(low / costs[bidder]) / field.spread());
            }
            sum += into[bidder];
        }
        return sum;
    }

    private static int lowest(double[] costs) {
        int lowest = 0;
        for (int bidder = 1; bidder < costs.length; bidder++) {
            lowest = costs[bidder] < costs[lowest] ? bidder : lowest;
        }
        return lowest;
    }
}
