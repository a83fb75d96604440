package org.haulberg.solver.certified.internal.tender.program;

import java.util.concurrent.atomic.AtomicInteger;
import org.haulberg.game.Lanes;
import org.haulberg.game.Parallel;
import org.haulberg.solver.certified.internal.Budget;

/** Column generation: lets each lane that does not hold all its lists hold the cheapest, wherever that can matter. */
public final class ListGeneration {
    private final Program program;
    private final Lanes lanes;
    private final double[][] prices;

    private ListGeneration(Program program, double[] values) {
        this.program = program;
        lanes = program.game().lanes();
        prices = new double[program.rows().periods()][program.rows().perPeriod()];
        for (int period = 0; period < prices.length; period++) {
            program.rows().prices(period, values, prices[period]);
        }
    }

    /** Afterwards the held lists give every market its least delivered cost. Says whether any list was added. */
    public static boolean run(Program program, double[] values, Budget budget) {
        if (program.offers().isComplete()) {
            return false;
        }
        ListGeneration generation = new ListGeneration(program, values);
        AtomicInteger added = new AtomicInteger();
        // A lane belongs to one market, so the lists do not depend on the threads.
        Parallel.forEach(budget.threads(), program.game().markets().count(), market -> {
            budget.checkCancelled();
            for (int period = 0; period < generation.prices.length; period++) {
                added.addAndGet(generation.extend(market, period));
            }
        });
        if (added.get() > 0) {
            program.offers().tabulate();
        }
        return added.get() > 0;
    }

    private int extend(int market, int period) {
        if (program.demand(period).most(market) == 0) {
            return 0;
        }
        boolean fixed = program.game().sourcing().isFixed(market, period);
        double best = Double.POSITIVE_INFINITY;
        for (int lane = lanes.firstLane(market); lane < lanes.firstLane(market + 1) && !fixed; lane++) {
            best = isUsable(lane, period) ? Math.min(best, goods(lane, period) + held(lane, period)) : best;
        }
        int added = 0;
        for (int lane = lanes.firstLane(market); lane < lanes.firstLane(market + 1); lane++) {
            BidderLists lists = program.offers().lists(period)[lane];
            double weight = program.costWeight(period);
            double cutoff = Math.min(held(lane, period), best - goods(lane, period));
            if (!lists.isComplete() && isUsable(lane, period) && weight * lists.openCost() < cutoff) {
                added += new ListSearch(lists, weight, prices[period], -1, cutoff).keep() ? 1 : 0;
            }
        }
        return added;
    }

    private boolean isUsable(int lane, int period) {
        int market = lanes.market(lane);
        return program.stocked(period)[lanes.plant(lane)]
                && (!program.game().sourcing().isFixed(market, period)
                        || program.game().sourcing().share(lanes.plant(lane), market, period) > 0);
    }

    private double goods(int lane, int period) {
        return prices[period][lanes.plant(lane)];
    }

    private double held(int lane, int period) {
        BidderLists lists = program.offers().lists(period)[lane];
        double least = Double.POSITIVE_INFINITY;
        for (int list = 0; list < lists.count(); list++) {
            least = Math.min(least, lists.cost(list, program.costWeight(period), prices[period]));
        }
        return least;
    }
}
