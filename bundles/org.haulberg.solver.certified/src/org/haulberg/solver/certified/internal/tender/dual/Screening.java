package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.game.Lanes;
import org.haulberg.game.Sourcing;
import org.haulberg.solver.certified.internal.tender.program.BidderLists;
import org.haulberg.solver.certified.internal.tender.program.Demand;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * Picks the {@link Columns} of one period that can be used while no delivered cost moves against another, or against
 * the revenue, by more than a radius. A market that cannot change within it is <i>settled</i>, and left out. Near the
 * optimum few columns remain, so that most Newton steps cost little.
 */
final class Screening {
    /** A volume this near to its limit is at it. */
    private static final double ROUNDING = 1e-13;

    private final Lanes lanes;
    private final Sourcing sourcing;
    private final Demand demand;
    private final BidderLists[] lists;
    private final double[] openCosts;
    private final boolean[] stocked;
    private final int period;
    private final int markets;
    private final int fleets;
    private final double weight;
    private final Sizes sizes;
    private final Columns columns;
    /** By row, what the settled markets take. */
    private final double[] settledUse;

    private double[] prices;
    private Shipments centre;
    private double radius;
    private double earnings;
    private boolean blocked;

    private int found;
    private int[] foundLane = new int[8];
    private int[] foundList = new int[8];
    private double[] foundCost = new double[8];

    Screening(Program program, int period, Sizes sizes, Columns columns) {
        lanes = program.game().lanes();
        sourcing = program.game().sourcing();
        demand = program.demand(period);
        lists = program.offers().lists(period);
        openCosts = program.offers().openCosts(period);
        stocked = program.stocked(period);
        this.period = period;
        markets = program.game().markets().count();
        fleets = program.rows().fleets();
        weight = program.costWeight(period);
        this.sizes = sizes;
        this.columns = columns;
        settledUse = new double[program.rows().perPeriod()];
    }

    /** Fills the columns around prices at which no fleet's value is below 0. */
    void run(double[] anchor, Shipments previous, double stiffness, double within) {
        prices = anchor;
        centre = previous;
        radius = within;
        earnings = 0;
        blocked = false;
        Arrays.fill(settledUse, 0);
        columns.keepCells(0);
        double perSize = stiffness / sizes.price(period);
        for (int market = 0; market < markets; market++) {
            if (demand.most(market) > 0) {
                screen(market, perSize);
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

    double[] settledUse() {
        return settledUse;
    }

    private void screen(int market, double perSize) {
        double before = centre.delivered(market);
        double give = perSize * sizes.volume(market, period, before);
        double room = Math.max(0, demand.most(market) - before);
        double base = sourcing.isFixed(market, period)
                ? addFixedSources(market, give, room)
                : addSource(market, lanes.firstLane(market), lanes.firstLane(market + 1), 1, give, room / give);
        if (base == Double.POSITIVE_INFINITY) {
            blocked |= demand.least(market) > 0;
            columns.keepCells(columns.cells);
            return;
        }
        double best = demand.best(market, base);
        earnings += demand.revenue(market, best) - base * best;
        int source = columns.firstSource[columns.cells];
        int column = columns.firstColumn[source];
        boolean required = demand.least(market) > 0;
        boolean idle = before == 0 && !required && demand.marginal(market, 0) < base - radius;
        boolean full = room <= ROUNDING * before
                && columns.columns - column == columns.sources - source
                && (required || demand.marginal(market, before) > base + radius);
        if (idle || full) {
            for (; full && column < columns.columns; column++) {
                columns.addUse(column, columns.centre[column], settledUse);
            }
            columns.keepCells(columns.cells);
        } else {
            columns.endCell(market, give, base, before);
        }
    }

    private double addFixedSources(int market, double give, double room) {
        double base = 0;
        for (int plant : sourcing.plants(market, period)) {
            int lane = lanes.find(plant, market);
            double share = sourcing.share(plant, market, period);
            base += lane < 0
                    ? Double.POSITIVE_INFINITY
                    : share * addSource(-market - 1, lane, lane + 1, share, give, share * room / give);
        }
        return base;
    }

    /**
     * Adds the columns of some lanes, and returns their least cost.
     *
     * @param growth how far above that cost a column can come into use because the market's volume grows
     */
    private double addSource(int coded, int from, int to, double share, double give, double growth) {
        int market = coded < 0 ? -coded - 1 : coded;
        double dearest = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int used = centre.first(market); used < centre.first(market + 1); used++) {
            int lane = centre.lane(used);
            if (lane >= from && lane < to) {
                double cost = prices[fleets + lanes.plant(lane)] + lists[lane].cost(centre.list(used), weight, prices);
                dearest = cost > dearest ? cost : dearest;
                least = cost < least ? cost : least;
            }
        }
        double worth = coded < 0 || demand.least(market) > 0 || growth == 0
                ? Double.POSITIVE_INFINITY
                : demand.marginal(market, centre.delivered(market)) + radius;
        double passed = 1 / (1 + give * demand.leastFall(market));
        double cutoff = cutoff(least, dearest, growth, worth, passed);
        found = 0;
        for (int lane = from; lane < to; lane++) {
            int plant = lanes.plant(lane);
            double goods = prices[fleets + plant];
            if (!(goods + weight * openCosts[lane] > cutoff) && stocked[plant]) {
                BidderLists onLane = lists[lane];
                for (int list = 0; list < onLane.count(); list++) {
                    double cost = goods + onLane.cost(list, weight, prices);
                    if (cost <= cutoff) {
                        note(lane, list, cost);
                        if (cost < least) {
                            least = cost;
                            cutoff = cutoff(least, dearest, growth, worth, passed);
                        }
                    }
                }
            }
        }
        for (int index = 0; index < found; index++) {
            if (foundCost[index] <= cutoff) {
                int lane = foundLane[index];
                double previous = previous(market, lane, foundList[index]);
                double threshold = foundCost[index] - least - previous / give;
                columns.addColumn(lane, fleets + lanes.plant(lane), lists[lane], foundList[index], threshold, previous);
            }
        }
        columns.endSource(share);
        return least;
    }

    /** A column comes into use only to take volume from a dearer one, or to carry a growth that the revenue pays for. */
    private double cutoff(double least, double dearest, double growth, double worth, double passed) {
        double paid = worth > least ? (worth - least) * passed : 0;
        double grown = least + (paid < growth ? paid : growth);
        double cutoff = (grown > dearest ? grown : dearest) + radius;
        return cutoff + ROUNDING * Math.abs(cutoff);
    }

    private void note(int lane, int list, double cost) {
        if (found == foundLane.length) {
            foundLane = Arrays.copyOf(foundLane, 2 * found);
            foundList = Arrays.copyOf(foundList, 2 * found);
            foundCost = Arrays.copyOf(foundCost, 2 * found);
        }
        foundLane[found] = lane;
        foundList[found] = list;
        foundCost[found++] = cost;
    }

    private double previous(int market, int lane, int list) {
        for (int used = centre.first(market); used < centre.first(market + 1); used++) {
            if (centre.lane(used) == lane && centre.list(used) == list) {
                return centre.volume(used);
            }
        }
        return 0;
    }
}
