package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.game.Lanes;
import org.haulberg.game.Sourcing;
import org.haulberg.solver.certified.internal.tender.program.Demand;
import org.haulberg.solver.certified.internal.tender.program.LaneOffers;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * Sorts the markets of one period by what they can do while the prices stay within a {@link Reach}: buy nothing, be
 * {@link SteadyMarkets}, or choose among {@link Columns}. Near the optimum few must choose, so most steps cost little.
 */
final class Screening {
    /** A volume this near to its limit is at it. */
    private static final double ROUNDING = 1e-13;

    private final Lanes lanes;
    private final Sourcing sourcing;
    private final Demand demand;
    private final LaneOffers offers;
    private final int period;
    private final int markets;
    private final Sizes sizes;
    private final Columns columns;
    private final SteadyMarkets steady;
    private final Contenders contenders;

    private Shipments centre;
    private double level;
    private double earnings;
    private boolean blocked;

    Screening(Program program, int period, Sizes sizes, Columns columns, SteadyMarkets steady) {
        lanes = program.game().lanes();
        sourcing = program.game().sourcing();
        demand = program.demand(period);
        offers = program.offers();
        this.period = period;
        markets = program.game().markets().count();
        this.sizes = sizes;
        this.columns = columns;
        this.steady = steady;
        contenders = new Contenders(program, period);
    }

    /** Sorts the markets around prices at which no fleet's value is below 0. */
    void run(double[] anchor, Shipments previous, double stiffness, Reach reach) {
        centre = previous;
        level = reach.level();
        earnings = 0;
        blocked = false;
        contenders.start(anchor, previous, reach);
        columns.keepCells(0);
        columns.table = offers.table(period);
        steady.start(columns.table);
        double perSize = stiffness / sizes.price(period);
        for (int market = 0; market < markets; market++) {
            if (demand.most(market) > 0) {
                double before = centre.delivered(market);
                double give = perSize * sizes.volume(market, period, before);
                if (sourcing.isFixed(market, period)) {
                    screenFixed(market, before, give);
                } else {
                    screenFree(market, before, give);
                }
            }
        }
    }

    /** What the markets earn at best at the anchor: their part of the bound. */
    double earnings() {
        return earnings;
    }

    /** Whether some market must get goods, but has no way to. */
    boolean isBlocked() {
        return blocked;
    }

    private void screenFree(int market, double before, double give) {
        double room = Math.max(0, demand.most(market) - before);
        double worth = demand.least(market) > 0 ? Double.POSITIVE_INFINITY : demand.marginal(market, before) + level;
        contenders.limitGrowth(room / give, worth, 1 / (1 + give * demand.leastFall(market)));
        double base = contenders.find(market, lanes.firstLane(market), lanes.firstLane(market + 1), give);
        if (mayBuy(market, base, before) && !(contenders.count() == 1 && addIfSteady(market, base, before, give))) {
            addSource(1, base, give);
            columns.endCell(market, give, base, before);
        }
    }

    private void screenFixed(int market, double before, double give) {
        double room = Math.max(0, demand.most(market) - before);
        double base = 0;
        for (int plant : sourcing.plants(market, period)) {
            int lane = lanes.find(plant, market);
            double share = sourcing.share(plant, market, period);
            contenders.limitGrowth(share * room / give, Double.POSITIVE_INFINITY, 1);
            double least = contenders.find(market, Math.max(lane, 0), lane + 1, give);
            addSource(share, least, give);
            base += share * least;
        }
        int source = columns.firstSource[columns.cells];
        int first = columns.firstColumn[source];
        boolean full = room <= ROUNDING * before
                && columns.columns - first == columns.sources - source
                && (demand.least(market) > 0 || demand.marginal(market, before) > base + level);
        boolean buys = mayBuy(market, base, before);
        if (buys && !full) {
            columns.endCell(market, give, base, before);
            return;
        }
        for (int column = first; buys && column < columns.columns; column++) {
            steady.add(columns.offer[column], columns.centre[column], 0, 0);
        }
        columns.keepCells(columns.cells);
    }

    /** Counts a market in the bound, given its least delivered cost, and says whether it can have any volume. */
    private boolean mayBuy(int market, double base, double before) {
        boolean required = demand.least(market) > 0;
        if (base == Double.POSITIVE_INFINITY) {
            blocked |= required;
            return false;
        }
        double best = demand.best(market, base);
        earnings += demand.revenue(market, best) - base * best;
        return before > 0 || required || demand.marginal(market, 0) >= base - level;
    }

    private boolean addIfSteady(int market, double base, double before, double give) {
        if (demand.isElastic(market)) {
            return false;
        }
        double response = give / (1 + give * demand.leastFall(market));
        double wanted = before + response * (demand.marginal(market, before) - base);
        double lowest = wanted - response * level;
        double highest = wanted + response * level;
        double most = demand.most(market);
        boolean full = lowest >= most || demand.least(market) > 0;
        if (!full && (lowest <= 0 || highest >= most)) {
            return false;
        }

        double volume = full ? most : wanted;
        steady.add(contenders.offer(0), volume, volume - before, full ? 0 : response);
        return true;
    }

    private void addSource(double share, double least, double give) {
        for (int index = 0; index < contenders.count(); index++) {

            double previous = contenders.previous(index);
            double threshold = contenders.cost(index) - least - previous / give;
            columns.addColumn(contenders.offer(index), threshold, previous);
        }
        columns.endSource(share);
    }
}
