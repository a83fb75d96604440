package org.haulberg.solver.certified.internal.tender.program;

import java.util.Arrays;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Parallel;

/** The {@link BidderLists} of every lane and period. Periods that are alike share them. */
public final class LaneOffers {
    private static final int BATCH = 256;

    private final Game game;
    private final Rows rows;
    /** By period and lane. */
    private final BidderLists[][] lists;

    private final OfferTable[] tables;
    private boolean complete = true;

    /** Prices the lanes' lists. */
    public LaneOffers(Game game, int threads) {
        this.game = game;
        rows = new Rows(game);
        Lanes lanes = game.lanes(threads);
        int[] fleetsAlike = firstWithSameLimits();
        lists = new BidderLists[rows.periods()][];
        tables = new OfferTable[rows.periods()];
        for (int period = 0; period < lists.length; period++) {
            if (period > 0 && fleetsAlike[period] == fleetsAlike[period - 1] && costsStay(lanes, period)) {
                lists[period] = lists[period - 1];
            } else {
                price(period, fleetsAlike, threads);
            }
        }
        tabulate();
    }

    /** Makes the tables anew, as is needed when a lane has gained a list. */
    void tabulate() {
        for (int period = 0; period < lists.length; period++) {
            boolean alike = period > 0 && lists[period] == lists[period - 1];
            tables[period] = alike ? tables[period - 1] : new OfferTable(game.lanes(), lists[period]);
        }
    }

    /** The rows that the lists' fleets are numbered by. */
    public Rows rows() {
        return rows;
    }

    /** By lane, the lists in a period. The array is shared. */
    public BidderLists[] lists(int period) {
        return lists[period];
    }

    /** The lists in a period as they are now. */
    public OfferTable table(int period) {
        return tables[period];
    }

    /** Whether every lane holds all its lists. */
    public boolean isComplete() {
        return complete;
    }

    private boolean costsStay(Lanes lanes, int period) {
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (lanes.firstPeriodAlike(lane, period) != lanes.firstPeriodAlike(lane, period - 1)) {
                return false;
            }
        }
        return true;
    }

    private void price(int period, int[] fleetsAlike, int threads) {
        int count = game.lanes().count();
        lists[period] = new BidderLists[count];

        Parallel.forEach(threads, (count + BATCH - 1) / BATCH, batch -> {
            for (int lane = batch * BATCH; lane < Math.min(count, (batch + 1) * BATCH); lane++) {
                lists[period][lane] = earlierOrNew(lane, period, fleetsAlike);
            }
        });
        for (BidderLists lane : lists[period]) {
            complete &= lane.isComplete();
        }
    }

    private BidderLists earlierOrNew(int lane, int period, int[] fleetsAlike) {
        int costs = game.lanes().firstPeriodAlike(lane, period);
        for (int earlier = Math.max(costs, fleetsAlike[period]); earlier < period; earlier++) {
            if (fleetsAlike[earlier] == fleetsAlike[period] && game.lanes().firstPeriodAlike(lane, earlier) == costs) {
                return lists[earlier][lane];
            }
        }
        return new BidderLists(game, lane, period, rows.fleetRows());
    }

    /** By period, the first in which the same carriers have no fleet, a limited one, and no limit. */
    private int[] firstWithSameLimits() {
        int[] first = new int[rows.periods()];
        byte[][] kinds = new byte[first.length][rows.fleets()];
        for (int period = 0; period < first.length; period++) {
            for (int fleet = 0; fleet < rows.fleets(); fleet++) {
                double limit = game.carriers().fleet(rows.carrier(fleet), period);
                kinds[period][fleet] = (byte) (limit == 0 ? 0 : Double.isFinite(limit) ? 1 : 2);
            }
            while (!Arrays.equals(kinds[first[period]], kinds[period])) {
                first[period]++;
            }
        }
        return first;
    }
}
