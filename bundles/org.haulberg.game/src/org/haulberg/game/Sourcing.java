package org.haulberg.game;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The markets that must take their goods from the plants in fixed proportions. The paper's rule has none. */
public final class Sourcing {
    /** One market's shares by plant, as they were given. */
    record Draft(SortedMap<Integer, Double> standing, Map<Integer, SortedMap<Integer, Double>> dated) {
        Draft() {
            this(new TreeMap<>(), new TreeMap<>());
        }
    }

    private record Mix(int[] plants, double[] shares) {}

    /** By market and period; null where the shipper is free. */
    private final Mix[][] mixes;

    private final boolean empty;

    Sourcing(int markets, int periods, Map<Integer, Draft> drafts) {
        mixes = new Mix[markets][];
        boolean any = false;
        for (Map.Entry<Integer, Draft> market : drafts.entrySet()) {
            Mix standing = normalised(market.getValue().standing());
            Mix[] byPeriod = new Mix[periods];
            for (int period = 0; period < periods; period++) {
                Mix dated = normalised(market.getValue().dated().get(period));
                byPeriod[period] = dated == null ? standing : dated;
                any |= byPeriod[period] != null;
            }
            mixes[market.getKey()] = byPeriod;
        }
        empty = !any;
    }

    /** Null unless a share is above 0. */
    private static Mix normalised(SortedMap<Integer, Double> given) {
        if (given == null) {
            return null;
        }
        int[] plants = new int[given.size()];
        double[] shares = new double[plants.length];
        int count = 0;
        double sum = 0;
        for (Map.Entry<Integer, Double> share : given.entrySet()) {
            if (share.getValue() > 0) {
                plants[count] = share.getKey();
                shares[count++] = share.getValue();
                sum += share.getValue();
            }
        }
        for (int index = 0; index < count; index++) {
            shares[index] /= sum;
        }
        return count == 0 ? null : new Mix(Arrays.copyOf(plants, count), shares);
    }

    /** Whether the shipper is free in every market and period. */
    public boolean isEmpty() {
        return empty;
    }

    /** Whether a market's proportions are fixed in a period. */
    public boolean isFixed(int market, int period) {
        return mixes[market] != null && mixes[market][period] != null;
    }

    /** The plants that have a share above 0, ascending; none where the shipper is free. They may lack a lane. */
    public int[] plants(int market, int period) {
        return isFixed(market, period) ? mixes[market][period].plants().clone() : new int[0];
    }

    /** A plant's part of a market's demand. The shares add up to 1 where they are fixed, and are 0 elsewhere. */
    public double share(int plant, int market, int period) {
        if (!isFixed(market, period)) {
            return 0;
        }
        Mix mix = mixes[market][period];
        int index = Arrays.binarySearch(mix.plants(), plant);
        return index < 0 ? 0 : mix.shares()[index];
    }
}
