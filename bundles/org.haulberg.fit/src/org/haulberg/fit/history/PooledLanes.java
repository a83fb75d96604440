package org.haulberg.fit.history;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** The loads, volume and spend of each carrier on each lane, summed over some rows. */
final class PooledLanes {
    private final Bids bids;
    private final int[] loads;
    private final double[] volume;
    private final double[] spend;
    private final double[] laneVolume;
    private final int[] laneCarriers;

    PooledLanes(Shipments shipments, Bids bids, IntPredicate rows) {
        this.bids = bids;
        loads = new int[bids.count()];
        volume = new double[bids.count()];
        spend = new double[bids.count()];
        laneVolume = new double[bids.laneCount()];
        laneCarriers = new int[bids.laneCount()];
        for (int row = 0; row < shipments.size(); row++) {
            if (rows.test(row)) {
                int bid = shipments.bid(row);
                loads[bid]++;
                volume[bid] += shipments.quantity(row);
                spend[bid] += shipments.freight(row);
            }
        }
        for (int bid = 0; bid < bids.count(); bid++) {
            laneVolume[bids.lane(bid)] += volume[bid];
            laneCarriers[bids.lane(bid)] += loads[bid] > 0 ? 1 : 0;
        }
    }

    Bids bids() {
        return bids;
    }

    int loads(int bid) {
        return loads[bid];
    }

    double volume(int bid) {
        return volume[bid];
    }

    double spend(int bid) {
        return spend[bid];
    }

    double laneVolume(int lane) {
        return laneVolume[lane];
    }

    double share(int bid) {
        return volume[bid] / laneVolume[bids.lane(bid)];
    }

    double rate(int bid) {
        return spend[bid] / volume[bid];
    }

    /** Whether nobody else hauled on the bid's lane. */
    boolean isAlone(int bid) {
        return laneCarriers[bids.lane(bid)] == 1;
    }

    double volume() {
        return DoubleStream.of(volume).sum();
    }

    double spend() {
        return DoubleStream.of(spend).sum();
    }
}
