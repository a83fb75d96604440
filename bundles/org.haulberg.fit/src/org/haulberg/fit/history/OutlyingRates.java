package org.haulberg.fit.history;

import java.util.BitSet;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.io.internal.cells.Names;

/**
 * The loads whose rate is far from the geometric mean of their carrier on their lane, as after a slipped decimal mark
 * or kilograms among tonnes. One such load can outweigh the scatter of thousands.
 */
final class OutlyingRates {
    /** Under the widest plausible spread, a load's cost is this far above the mean less than once in a million. */
    private static final double FACTOR = 5;

    /** More than this share of the loads are no slips, but the way in which the rates scatter. */
    private static final double FEW = 0.01;

    private final History.Rows rows;
    private final double[] usual;
    private final BitSet outlying = new BitSet();
    private int farthest = -1;

    OutlyingRates(History.Rows rows, PooledLanes pool) {
        this.rows = rows;
        Shipments shipments = rows.shipments();
        usual = new double[rows.bids().count()];
        for (int row = 0; row < shipments.size(); row++) {
            usual[shipments.bid(row)] += Math.log(shipments.rate(row));
        }
        for (int bid = 0; bid < usual.length; bid++) {
            usual[bid] = Math.exp(usual[bid] / pool.loads(bid));
        }
        for (int row = 0; row < shipments.size(); row++) {
            if (factor(row) > FACTOR) {
                outlying.set(row);
                farthest = farthest < 0 || factor(row) > factor(farthest) ? row : farthest;
            }
        }
    }

    /** Whether there are some, and so few that they are likely to be slips. */
    boolean areSlips() {
        return !outlying.isEmpty() && count() <= FEW * rows.shipments().size();
    }

    int count() {
        return outlying.cardinality();
    }

    boolean has(int row) {
        return outlying.get(row);
    }

    /** A clause that leads the user to the farthest. */
    Optional<String> warning() {
        if (outlying.isEmpty()) {
            return Optional.empty();
        }
        Shipments shipments = rows.shipments();
        int bid = shipments.bid(farthest);
        int lane = rows.bids().lane(bid);
        return Optional.of("in " + Numbers.count(count(), "row") + ", the rate is over " + Numbers.amount(FACTOR)
                + " times above or below the carrier's usual one on the lane. Such rows were kept, so check them: on "
                + rows.dates().get(shipments.date(farthest)).start() + ", "
                + Names.quote(rows.carriers().get(rows.bids().carrier(bid))) + " hauled "
                + Numbers.amount(shipments.quantity(farthest)) + " from "
                + Names.quote(rows.places().get(rows.bids().origin(lane))) + " to "
                + Names.quote(rows.places().get(rows.bids().destination(lane))) + " for "
                + Numbers.amount(shipments.freight(farthest)) + ", where " + Numbers.amount(usual[bid])
                + " a unit is usual");
    }

    private double factor(int row) {
        double ratio = rows.shipments().rate(row) / usual[rows.shipments().bid(row)];
        return Math.max(ratio, 1 / ratio);
    }
}
