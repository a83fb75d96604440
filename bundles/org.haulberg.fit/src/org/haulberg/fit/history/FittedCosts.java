package org.haulberg.fit.history;

/**
 * The mean costs K and service factors q under which an open tender gives each carrier its observed share s and mean
 * rate r. With the markup factor k, {@code m = Σ s·r / Σ s·k}, {@code q = m·k/r} and {@code K = m·s^(−spread)/q}. That
 * choice of m makes the lane's service cost 0. Each carrier is its own owner.
 */
final class FittedCosts {
    private final PooledLanes pool;
    private final double spread;
    private final double[] markupFactor;
    private final double[] least;

    FittedCosts(PooledLanes pool, double spread, double maxMarkup) {
        this.pool = pool;
        this.spread = spread;
        Bids bids = pool.bids();
        RateMoments moments = new RateMoments(spread, maxMarkup);
        markupFactor = new double[bids.count()];
        least = new double[bids.laneCount()];
        double[] markedUpVolume = new double[bids.laneCount()];
        for (int bid = 0; bid < bids.count(); bid++) {
            markupFactor[bid] = moments.markupFactor(pool.share(bid));
            least[bids.lane(bid)] += pool.spend(bid);
            markedUpVolume[bids.lane(bid)] += pool.volume(bid) * markupFactor[bid];
        }
        for (int lane = 0; lane < least.length; lane++) {
            least[lane] /= markedUpVolume[lane];
        }
    }

    double serviceFactor(int bid) {
        return least[pool.bids().lane(bid)] * markupFactor[bid] / pool.rate(bid);
    }

    double cost(int bid) {
        return Math.pow(pool.share(bid), -spread) * pool.rate(bid) / markupFactor[bid];
    }

    /** What the carrier kept of the spend, after the cost of the loads that it won. */
    double profit(int bid) {
        return pool.spend(bid) * (1 - 1 / markupFactor[bid]);
    }

    /** All carriers' profit as a share of all spend. It rises with the spread. */
    double margin() {
        double profit = 0;
        for (int bid = 0; bid < markupFactor.length; bid++) {
            profit += profit(bid);
        }
        return profit / pool.spend();
    }
}
