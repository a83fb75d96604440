package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.game.Lanes;
import org.haulberg.solver.certified.internal.tender.program.LaneOffers;
import org.haulberg.solver.certified.internal.tender.program.OfferTable;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * Finds the columns of one source that can be in use while the prices stay within a {@link Reach}: those in use at the
 * centre, and those near enough to the cheapest. The cheapest can gain only the others' volume and what the market
 * grows by, which limits how far the source's level rises above its cost.
 */
final class Contenders {
    /** The share of a cost that is rounding. */
    private static final double ROUNDING = 1e-13;

    private final Lanes lanes;

    private final LaneOffers offers;
    private final int period;
    private final boolean[] stocked;
    private final double weight;
    /** By plant, the price of its goods; infinite if it can have none. */
    private final double[] goods;

    private OfferTable table;
    private double[] prices;
    private Shipments centre;
    private double fleetReach;
    private double laneReach;

    private double room;
    private double worth;
    private double passed;

    private int count;
    private int[] foundOffer = new int[8];
    private double[] foundCost = new double[8];
    private double[] foundPrevious = new double[8];

    Contenders(Program program, int period) {
        lanes = program.game().lanes();

        offers = program.offers();
        this.period = period;
        stocked = program.stocked(period);
        weight = program.costWeight(period);
        goods = new double[stocked.length];
    }

    void start(double[] anchor, Shipments previous, Reach reach) {
        table = offers.table(period);
        prices = anchor;
        centre = previous;
        fleetReach = reach.fleets();
        laneReach = reach.fleets() + reach.plants();
        for (int plant = 0; plant < goods.length; plant++) {
            goods[plant] = stocked[plant] ? prices[plant] : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * Says how far the level can rise because the market grows.
     *
     * @param byVolume the rise at which the market is full
     * @param marginal the most that the market pays for one more unit
     * @param part the part of a gain that raises the level, and does not lower the marginal revenue
     */
    void limitGrowth(double byVolume, double marginal, double part) {
        room = byVolume;
        worth = marginal;
        passed = part;
    }

    /** Finds the contenders on some lanes of a market, in the order of the lanes, and returns their least cost. */
    double find(int market, int from, int to, double give) {
        double dearest = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        double before = 0;
        for (int used = centre.first(market); used < centre.first(market + 1); used++) {
            int lane = centre.lane(used);
            if (lane >= from && lane < to) {
                double cost = table.cost(offerOf(used), weight, prices);
                dearest = Math.max(dearest, cost);
                least = Math.min(least, cost);
                before += centre.volume(used);
            }
        }
        double known = before > 0 ? least : worth;
        double cutoff = Math.max(dearest, known + growth(known) + before / give + laneReach);
        least = collect(from, to, Math.min(cutoff + ROUNDING * Math.abs(cutoff), Double.MAX_VALUE));
        if (count > 1) {
            narrow(market, least, before, give);
        } else {
            foundPrevious[0] = before;
        }
        return least;
    }

    /** Notes every offer up to a cutoff, and returns their least cost. */
    private double collect(int from, int to, double cutoff) {
        makeRoom(table.first(to) - table.first(from));
        double least = Double.POSITIVE_INFINITY;
        int found = 0;
        for (int lane = from; lane < to; lane++) {
            if (goods[lanes.plant(lane)] + weight * table.openCost(lane) <= cutoff) {
                for (int offer = table.first(lane); offer < table.first(lane + 1); offer++) {
                    double cost = table.cost(offer, weight, prices);
                    foundOffer[found] = offer;
                    foundCost[found] = cost;
                    found += cost <= cutoff ? 1 : 0;
                    least = Math.min(least, cost);
                }
            }
        }
        count = found;
        return found > 0 ? least : Double.POSITIVE_INFINITY;
    }

    private double growth(double least) {
        double paid = worth > least ? (worth - least) * passed : 0;
        return paid < room ? paid : room;
    }

    /** Lists on one lane move against each other only by the part of the loads in which they differ. */
    private void narrow(int market, double least, double before, double give) {
        int best = 0;
        while (foundCost[best] != least) {
            best++;
        }
        int bestOffer = foundOffer[best];
        int bestLane = table.lane(bestOffer);
        notePrevious(market);
        double level = least + growth(least) + (before - foundPrevious[best]) / give + ROUNDING * Math.abs(least);
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int offer = foundOffer[index];
            double above = foundCost[index] - level;
            boolean near = above <= laneReach;
            if (above > 0 && table.lane(offer) == bestLane) {
                near = above <= fleetReach && above <= fleetReach * table.difference(offer, bestOffer);
            }
            foundOffer[kept] = offer;
            foundCost[kept] = foundCost[index];
            foundPrevious[kept] = foundPrevious[index];
            kept += near || foundPrevious[index] > 0 ? 1 : 0;
        }
        count = kept;
    }

    /** The centre's shipments are in the order of their offers. */
    private void notePrevious(int market) {
        int used = centre.first(market);
        int end = centre.first(market + 1);
        while (used < end && offerOf(used) < foundOffer[0]) {
            used++;
        }
        for (int index = 0; index < count; index++) {
            foundPrevious[index] = used < end && offerOf(used) == foundOffer[index] ? centre.volume(used++) : 0;
        }
    }

    private int offerOf(int shipment) {
        return table.first(centre.lane(shipment)) + centre.list(shipment);
    }

    private void makeRoom(int size) {
        if (size > foundOffer.length) {
            foundOffer = new int[2 * size];
            foundCost = new double[2 * size];
            foundPrevious = new double[2 * size];
        }
    }

    int count() {
        return count;
    }

    int offer(int contender) {
        return foundOffer[contender];
    }

    /** A contender's delivered cost at the anchor. */
    double cost(int contender) {
        return foundCost[contender];
    }

    /** A contender's volume at the centre. */
    double previous(int contender) {
        return foundPrevious[contender];
    }
}
