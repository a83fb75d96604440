package org.haulberg.game;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Rates and volumes by bid and period. A lane takes memory only once something is hauled on it. */
final class SparseHauls implements Hauls {
    private final Lanes lanes;
    private final int plants;
    private final int periods;
    /** By lane, then period and bid: the volume, followed by the rate. */
    private final AtomicReferenceArray<double[]> values;
    /** By plant and period, added up on the first call. */
    private volatile double[] shipped;

    SparseHauls(Game game) {
        lanes = game.lanes();
        plants = game.plants().count();
        periods = game.periods().count();
        values = new AtomicReferenceArray<>(lanes.count());
    }

    @Override
    public double rate(int plant, int market, int carrier, int period) {
        int bid = lanes.findBid(plant, market, carrier);
        return bid < 0 ? Double.NaN : rate(bid, period);
    }

    @Override
    public double volume(int plant, int market, int carrier, int period) {
        int bid = lanes.findBid(plant, market, carrier);
        return bid < 0 ? 0 : volume(bid, period);
    }

    @Override
    public double rate(int bid, int period) {
        int lane = lanes.lane(bid);
        return volume(bid, period) == 0 ? Double.NaN : values.get(lane)[slot(lane, bid, period) + 1];
    }

    @Override
    public double volume(int bid, int period) {
        int lane = lanes.lane(bid);
        double[] onLane = values.get(lane);
        return onLane == null ? 0 : onLane[slot(lane, bid, period)];
    }

    @Override
    public boolean mayUse(int lane) {
        return values.get(lane) != null;
    }

    @Override
    public double shipped(int plant, int period) {
        double[] sums = shipped;
        if (sums == null) {
            sums = new double[plants * periods];
            for (int lane = 0; lane < lanes.count(); lane++) {
                double[] onLane = values.get(lane);
                for (int slot = 0; onLane != null && slot < onLane.length; slot += 2) {
                    sums[lanes.plant(lane) * periods + slot / 2 / lanes.bidCount(lane)] += onLane[slot];
                }
            }
            shipped = sums;
        }
        return sums[plant * periods + period];
    }

    @Override
    public boolean set(int plant, int market, int carrier, int period, double rate, double volume) {
        int bid = lanes.findBid(plant, market, carrier);
        if (bid >= 0) {
            set(bid, period, rate, volume);
        }
        return bid >= 0;
    }

    @Override
    public void set(int bid, int period, double rate, double volume) {
        Objects.checkIndex(period, periods);
        int lane = lanes.lane(bid);
        if (values.get(lane) == null) {
            if (volume == 0) {
                return;
            }
            values.compareAndSet(lane, null, new double[2 * periods * lanes.bidCount(lane)]);
        }
        double[] onLane = values.get(lane);
        int slot = slot(lane, bid, period);
        onLane[slot] = volume;
        onLane[slot + 1] = rate;
    }

    private int slot(int lane, int bid, int period) {
        return 2 * (period * lanes.bidCount(lane) + bid - lanes.firstBid(lane));
    }
}
