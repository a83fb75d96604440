package org.haulberg.solver.certified.internal.tender.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.TenderAward;

/**
 * The lists of bidders that the shipper may invite on one lane, in all periods with the same costs and fleet limits.
 * A list is a mask of the limited carriers that it leaves out. A lane with few limited carriers holds all its lists;
 * any other starts with the open tender, and gains those that {@link ListSearch} finds.
 */
public final class BidderLists {
    /** The most limited carriers whose lists are all held. */
    private static final int MOST_ENUMERATED = 4;

    private final Game game;
    private final int lane;
    private final int period;
    /** Of each limited carrier: its position among the lane's bidders, and its fleet's row. */
    private final int[] bidders;

    private final int[] rows;
    /** The mask of the carriers whose fleet is 0, who may bid only where they cannot win. */
    private final int idle;

    private final double openCost;
    private Map<Integer, TenderAward> searched;
    private int count;
    private int[] masks = new int[0];
    private TenderAward[] awards = new TenderAward[0];
    /** By list: its weighed cost, followed by the share of each limited carrier. */
    private double[] terms = new double[0];

    BidderLists(Game game, int lane, int period, int[] fleetRows) {
        this.game = game;
        this.lane = lane;
        this.period = period;
        Lanes lanes = game.lanes();
        int[] found = new int[lanes.bidCount(lane)];
        int limited = 0;
        int none = 0;
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            double fleet = game.carriers().fleet(lanes.carrier(bid), period);
            if (Double.isFinite(fleet) && Double.isFinite(lanes.cost(bid, period))) {
                none |= fleet == 0 ? 1 << limited : 0;
                found[limited++] = bid - lanes.firstBid(lane);
            }
        }
        idle = none;
        bidders = Arrays.copyOf(found, limited);
        rows = new int[limited];
        for (int index = 0; index < limited; index++) {
            rows[index] = fleetRows[carrier(index)];
        }
        TenderAward open = price(0);
        openCost = open.hasBidder() ? open.totalWeighed() : Double.POSITIVE_INFINITY;
        add(0, open);
        if (isComplete()) {
            for (int mask = 1; mask < 1 << limited; mask++) {
                add(mask, price(mask));
            }
        } else {
            add(idle, price(idle));
        }
    }

    /** Whether all lists are held. */
    public boolean isComplete() {
        return rows.length <= MOST_ENUMERATED;
    }

    /** The weighed cost of the open tender, which no list is below; infinite if nobody can bid. */
    double openCost() {
        return openCost;
    }

    /** The number of lists that are held. */
    public int count() {
        return count;
    }

    /** The number of limited carriers. */
    public int limited() {
        return rows.length;
    }

    /** The row of a limited carrier's fleet. */
    public int row(int limited) {
        return rows[limited];
    }

    /** Whether a limited carrier has a fleet of 0. */
    public boolean isIdle(int limited) {
        return (idle >> limited & 1) != 0;
    }

    /** What a limited carrier wins of a list's tender. */
    public double share(int list, int limited) {
        return terms[list * (rows.length + 1) + 1 + limited];
    }

    /** What a limited carrier wins of any tender on this lane. */
    public double share(TenderAward award, int limited) {
        return award.share(bidders[limited]);
    }

    /** The weighed cost of a unit under a list. */
    double cost(int list) {
        return terms[list * (rows.length + 1)];
    }

    /** The present cost of a unit under a list, with the value of the fleets that it uses. */
    public double cost(int list, double weight, double[] prices) {
        int at = list * (rows.length + 1);
        double cost = weight * terms[at];
        for (int limited = 0; limited < rows.length; limited++) {
            cost += terms[at + 1 + limited] * prices[rows[limited]];
        }
        return cost;
    }

    /** The outcome of a list's tender. */
    public TenderAward award(int list) {
        return awards[list];
    }

    /** The carriers that a list leaves out. */
    public List<Integer> leftOut(int list) {
        return masks[list] == 0 ? List.of() : carriers(masks[list]);
    }

    /** The outcome of the tender for any mask, priced once. */
    TenderAward awardFor(int mask) {
        if (searched == null) {
            searched = new HashMap<>();
        }
        TenderAward award = searched.get(mask);
        if (award == null) {
            award = price(mask);
            searched.put(mask, award);
        }
        return award;
    }

    /** Holds a list, unless it is held, cannot be used, or leaves out a carrier to no effect on who wins. */
    boolean add(int mask, TenderAward award) {
        boolean useless = !award.hasBidder();
        for (int limited = 0; limited < rows.length; limited++) {
            useless |= isIdle(limited) && share(award, limited) > 0;
        }
        for (int list = 0; list < count && !useless; list++) {
            useless = (masks[list] & ~mask) == 0 && sameShares(list, award);
        }
        if (useless) {
            return false;
        }
        if (count == masks.length) {
            int room = isComplete() ? 1 << rows.length : 2 * count + 4;
            masks = Arrays.copyOf(masks, room);
            awards = Arrays.copyOf(awards, room);
            terms = Arrays.copyOf(terms, room * (rows.length + 1));
        }
        masks[count] = mask;
        awards[count] = award;
        int at = count++ * (rows.length + 1);
        terms[at] = award.totalWeighed();
        for (int limited = 0; limited < rows.length; limited++) {
            terms[at + 1 + limited] = share(award, limited);
        }
        return true;
    }

    private boolean sameShares(int list, TenderAward award) {
        for (int limited = 0; limited < rows.length; limited++) {
            if (share(list, limited) != share(award, limited)) {
                return false;
            }
        }
        return true;
    }

    private TenderAward price(int mask) {
        return TenderAward.without(game, lane, period, carriers(mask));
    }

    private List<Integer> carriers(int mask) {
        List<Integer> carriers = new ArrayList<>(Integer.bitCount(mask));
        for (int limited = 0; limited < rows.length; limited++) {
            if ((mask >> limited & 1) != 0) {
                carriers.add(carrier(limited));
            }
        }
        return carriers;
    }

    private int carrier(int limited) {
        return game.lanes().carrier(game.lanes().firstBid(lane) + bidders[limited]);
    }
}
