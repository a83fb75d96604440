package org.haulberg.figures.catalogue;

import org.haulberg.game.Game;
import org.haulberg.game.Periods;

/** Volumes and payments, summed in one pass over the bids that exist. Volumes are plain sums over the periods. */
public final class FreightSums {
    private final LaneIndex lanes;
    private final double[] bidVolume;
    private final double[] laneVolume;
    private final double[] lanePay;
    private final double[] laneHauled;
    private final double[] laneBill;
    private final double[] marketVolume;
    private final double[] marketPay;
    private final double[] periodVolume;
    private final double[][] plantVolume;
    private final double[][] carrierVolume;
    private final double[][] carrierPay;

    FreightSums(Game game, LaneIndex lanes) {
        this.lanes = lanes;
        Periods periods = game.periods();
        bidVolume = new double[lanes.bidCount()];
        laneVolume = new double[lanes.count()];
        lanePay = new double[lanes.count()];
        laneHauled = new double[lanes.count()];
        laneBill = new double[lanes.count()];
        marketVolume = new double[game.markets().count()];
        marketPay = new double[game.markets().count()];
        periodVolume = new double[periods.count()];
        plantVolume = new double[game.plants().count()][periods.count()];
        carrierVolume = new double[game.carriers().count()][periods.count()];
        carrierPay = new double[game.carriers().count()][periods.count()];
        for (int lane : lanes.readingOrder()) {
            for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
                add(bid, periods);
            }
        }
    }

    private void add(int bid, Periods periods) {
        int lane = lanes.lane(bid);
        for (int period = 0; period < periods.count(); period++) {
            double volume = lanes.volume(bid, period);
            if (volume > 0) {
                double pay = volume * lanes.rate(bid, period);
                bidVolume[bid] += volume;
                periodVolume[period] += volume;
                laneVolume[lane] += volume;
                lanePay[lane] += pay;
                laneHauled[lane] += periods.span(period) * volume;
                laneBill[lane] += periods.weight(period) * pay;
                marketVolume[lanes.market(lane)] += volume;
                marketPay[lanes.market(lane)] += pay;
                plantVolume[lanes.plant(lane)][period] += volume;
                carrierVolume[lanes.carrier(bid)][period] += volume;
                carrierPay[lanes.carrier(bid)][period] += pay;
            }
        }
    }

    /** A carrier's volume on a lane, summed over the periods. */
    public double bidVolume(int bid) {
        return bidVolume[bid];
    }

    /** All carriers' volume on a lane, summed over the periods. */
    public double laneVolume(int lane) {
        return laneVolume[lane];
    }

    /** The bid of the carrier that hauls most on a lane; the first, of equals. */
    public int largestBid(int lane) {
        int largest = lanes.firstBid(lane);
        for (int bid = largest; bid < lanes.firstBid(lane + 1); bid++) {
            largest = bidVolume[bid] > bidVolume[largest] ? bid : largest;
        }
        return largest;
    }

    double laneRate(int lane) {
        return lanePay[lane] / laneVolume[lane];
    }

    double laneHauled(int lane) {
        return laneHauled[lane];
    }

    double laneBill(int lane) {
        return laneBill[lane];
    }

    double marketRate(int market) {
        return marketPay[market] / marketVolume[market];
    }

    double meanRate() {
        return Totals.sum(marketPay.length, market -> marketPay[market])
                / Totals.sum(marketPay.length, market -> marketVolume[market]);
    }

    /** What all carriers haul in a period. */
    public double volume(int period) {
        return periodVolume[period];
    }

    double plantVolume(int plant, int period) {
        return plantVolume[plant][period];
    }

    double carrierVolume(int carrier, int period) {
        return carrierVolume[carrier][period];
    }

    double carrierPay(int carrier, int period) {
        return carrierPay[carrier][period];
    }
}
