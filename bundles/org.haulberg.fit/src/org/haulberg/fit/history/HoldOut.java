package org.haulberg.fit.history;

import java.util.stream.IntStream;

/**
 * How well a fit to the earlier periods predicts the later ones. A fit gives back the shares and mean rates that it was
 * made from, whatever the spread, so those are its prediction. Beside it stands a guess that knows nothing of lanes.
 *
 * @param covered the share of the later volume on lanes that were used before; the other figures are of those lanes
 * @param shareError the share of the volume that went to another carrier than predicted
 * @param naiveShareError the same, if each carrier had its overall share on every lane
 * @param rateError the absolute misses of each carrier's spend on each lane at the predicted rate, over that spend
 * @param naiveRateError the same, if each carrier had its overall mean rate on every lane
 * @param predictedSpend what the later volumes would cost at the earlier shares and rates
 * @param actualSpend what they did cost
 */
record HoldOut(
        double covered,
        double shareError,
        double naiveShareError,
        double rateError,
        double naiveRateError,
        double predictedSpend,
        double actualSpend) {

    static HoldOut of(PooledLanes earlier, PooledLanes later, int carriers) {
        Bids bids = earlier.bids();
        double[] carrierVolume = new double[carriers];
        double[] carrierSpend = new double[carriers];
        for (int bid = 0; bid < bids.count(); bid++) {
            carrierVolume[bids.carrier(bid)] += earlier.volume(bid);
            carrierSpend[bids.carrier(bid)] += earlier.spend(bid);
        }
        double allEarlier = earlier.volume();
        double volume = 0;
        double spend = 0;
        double predicted = 0;
        double placed = 0;
        double naivelyPlaced = 0;
        double ratedSpend = 0;
        double missed = 0;
        double naivelyMissed = 0;
        for (int bid : IntStream.range(0, bids.count())
                .filter(bid -> earlier.laneVolume(bids.lane(bid)) > 0)
                .toArray()) {
            int carrier = bids.carrier(bid);
            double laneVolume = later.laneVolume(bids.lane(bid));
            volume += later.volume(bid);
            spend += later.spend(bid);
            placed += Math.min(later.volume(bid), laneVolume * earlier.share(bid));
            naivelyPlaced += Math.min(later.volume(bid), laneVolume * carrierVolume[carrier] / allEarlier);
            if (earlier.loads(bid) > 0) {
                predicted += laneVolume * earlier.share(bid) * earlier.rate(bid);
                ratedSpend += later.spend(bid);
                missed += Math.abs(later.volume(bid) * earlier.rate(bid) - later.spend(bid));
                naivelyMissed +=
                        Math.abs(later.volume(bid) * carrierSpend[carrier] / carrierVolume[carrier] - later.spend(bid));
            }
        }
        return new HoldOut(
                volume / later.volume(),
                1 - placed / volume,
                1 - naivelyPlaced / volume,
                missed / ratedSpend,
                naivelyMissed / ratedSpend,
                predicted,
                spend);
    }
}
