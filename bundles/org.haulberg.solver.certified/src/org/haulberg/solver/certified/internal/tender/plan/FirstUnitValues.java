package org.haulberg.solver.certified.internal.tender.plan;

import org.haulberg.game.Lanes;
import org.haulberg.game.Sourcing;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.tender.program.BidderLists;
import org.haulberg.solver.certified.internal.tender.program.Demand;
import org.haulberg.solver.certified.internal.tender.program.ListSearch;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;

/**
 * What the first unit is worth of a fleet of 0, or of stock at a plant that cannot yet have any. The program and its bound
 * leave these rows out, so their values are the most that any lane would pay at the values of the other rows.
 */
public final class FirstUnitValues {
    private final Program program;
    private final Rows rows;
    private final Lanes lanes;
    private final int period;
    private final double weight;
    private final double[] prices;

    private FirstUnitValues(Program program, int period, double[] values) {
        this.program = program;
        this.period = period;
        rows = program.rows();
        lanes = program.game().lanes();
        weight = program.costWeight(period);
        prices = new double[rows.perPeriod()];
        rows.prices(period, values, prices);
    }

    /** Sets the values of those rows in place. */
    public static void fill(Program program, double[] values) {
        Rows rows = program.rows();
        for (int period = rows.periods() - 1; period >= 0; period--) {
            boolean any = false;
            for (int row = 0; row < rows.perPeriod(); row++) {
                int index = rows.index(period, row);
                if (!program.isSupplied(index)) {
                    any = true;
                    values[index] = row < rows.plants() ? ifKept(program, row, period, values) : 0;
                }
            }
            if (any) {
                new FirstUnitValues(program, period, values).raise(values);
            }
        }
    }

    private static double ifKept(Program program, int plant, int period, double[] values) {
        Flow kept = program.flow(program.plantFlows().kept(plant, period));
        return (kept.to() == Flow.OUTSIDE ? 0 : values[kept.to()]) - kept.cost();
    }

    private void raise(double[] values) {
        for (int market = 0; market < program.game().markets().count(); market++) {
            if (program.game().markets().potentialDemand(market, period) > 0) {
                raiseFor(market);
            }
        }
        for (int row = 0; row < prices.length; row++) {
            if (!program.isSupplied(rows.index(period, row))) {
                values[rows.index(period, row)] = prices[row] / rows.unit(period, row);
            }
        }
    }

    private void raiseFor(int market) {
        Demand demand = program.demand(period);
        Sourcing sourcing = program.game().sourcing();
        int first = lanes.firstLane(market);
        double[] costs = new double[lanes.firstLane(market + 1) - first];
        double paid = demand.least(market) > 0 ? Double.POSITIVE_INFINITY : demand.marginal(market, 0);
        boolean fixed = sourcing.isFixed(market, period);
        double least = paid;
        for (int lane = first; lane < first + costs.length; lane++) {
            boolean stocked = program.stocked(period)[lanes.plant(lane)];
            double cutoff = fixed ? Double.POSITIVE_INFINITY : least - goods(lane);
            costs[lane - first] = stocked ? goods(lane) + freight(lane, cutoff) : Double.POSITIVE_INFINITY;
            least = Math.min(least, costs[lane - first]);
        }
        for (int lane = first; lane < first + costs.length; lane++) {
            double worth = fixed ? Math.min(costs[lane - first], leftFor(lane, paid, costs)) : least;
            if (Double.isFinite(worth)) {
                raiseOn(lane, worth);
            }
        }
    }

    /** What a market with fixed sourcing can pay for a unit on one lane, after its other lanes. */
    private double leftFor(int lane, double paid, double[] costs) {
        int market = lanes.market(lane);
        Sourcing sourcing = program.game().sourcing();
        double left = paid;
        for (int plant : sourcing.plants(market, period)) {
            int other = lanes.find(plant, market);
            double cost = other < 0 ? Double.POSITIVE_INFINITY : costs[other - lanes.firstLane(market)];
            left -= other == lane ? 0 : sourcing.share(plant, market, period) * cost;
        }
        double share = sourcing.share(lanes.plant(lane), market, period);
        return share > 0 ? left / share : Double.NaN;
    }

    /** Raises prices until no list on a lane delivers a unit for less than it is worth. */
    private void raiseOn(int lane, double worth) {
        if (!program.stocked(period)[lanes.plant(lane)]) {
            double left = worth - freight(lane, worth - goods(lane));
            prices[lanes.plant(lane)] = Math.max(goods(lane), left);
            return;
        }
        BidderLists lists = program.offers().lists(period)[lane];
        double cutoff = worth - goods(lane);
        double rounding = DustRemoval.DUST * (Math.abs(worth) + Math.abs(goods(lane)));
        for (int limited = 0; limited < lists.limited() && mayBeBelow(lane, cutoff); limited++) {
            boolean raised = lists.isIdle(limited);
            while (raised) {
                ListSearch search = new ListSearch(lists, weight, prices, lists.row(limited), cutoff - rounding);
                double share = search.found() ? lists.share(search.award(), limited) : 0;
                raised = share > DustRemoval.DUST;
                prices[lists.row(limited)] += raised ? (cutoff - search.cost()) / share : 0;
            }
        }
    }

    /** The cheapest list's cost if that is below the cutoff, or else infinity. */
    private double freight(int lane, double cutoff) {
        if (!mayBeBelow(lane, cutoff)) {
            return Double.POSITIVE_INFINITY;
        }
        ListSearch search = new ListSearch(program.offers().lists(period)[lane], weight, prices, -1, cutoff);
        return search.found() ? search.cost() : Double.POSITIVE_INFINITY;
    }

    private boolean mayBeBelow(int lane, double cutoff) {
        return weight * program.offers().table(period).openCost(lane) < cutoff;
    }

    private double goods(int lane) {
        return prices[lanes.plant(lane)];
    }
}
