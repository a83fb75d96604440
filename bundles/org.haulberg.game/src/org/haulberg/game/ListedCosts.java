package org.haulberg.game;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/**
 * The lane costs that were listed, as they were given. An entry is one carrier on one lane; entries are ordered by
 * market, plant and carrier. {@link Lanes} has the costs that follow from these and the network.
 */
public final class ListedCosts {
    /** Whose cost an entry is. */
    record Key(int market, int plant, int carrier) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            if (market != other.market) {
                return Integer.compare(market, other.market);
            }
            return plant != other.plant ? Integer.compare(plant, other.plant) : Integer.compare(carrier, other.carrier);
        }
    }

    /** An entry's values, which are NaN where none is listed. */
    record Values(PeriodValues cost, PeriodValues serviceFactor) {}

    private final int[] first;
    /** The plant in the upper half and the carrier in the lower, ascending within a market. */
    private final long[] keys;

    private final Values[] values;

    ListedCosts(int markets, SortedMap<Key, Values> entries, MarketRule rule) {
        first = new int[markets + 1];
        keys = new long[entries.size()];
        values = new Values[keys.length];
        PeriodValues none = new PeriodValues(Double.NaN);
        int entry = 0;
        for (Map.Entry<Key, Values> given : entries.entrySet()) {
            first[given.getKey().market() + 1]++;
            keys[entry] = key(given.getKey().plant(), given.getKey().carrier());
            PeriodValues service = given.getValue().serviceFactor();
            values[entry++] =
                    new Values(given.getValue().cost().copy(), rule == MarketRule.TENDER ? service.copy() : none);
        }
        for (int market = 0; market < markets; market++) {
            first[market + 1] += first[market];
        }
    }

    /** The number of entries. */
    public int count() {
        return keys.length;
    }

    /** A market's first entry. Its entries end before the next market's first, and the last before {@link #count}. */
    public int firstEntry(int market) {
        return first[market];
    }

    /** The entry of a carrier on a lane, or -1. */
    public int find(int plant, int market, int carrier) {
        return Math.max(-1, Arrays.binarySearch(keys, first[market], first[market + 1], key(plant, carrier)));
    }

    /** The plant at which an entry's lane starts. */
    public int plant(int entry) {
        return (int) (keys[entry] >> Integer.SIZE);
    }

    /** An entry's carrier. */
    public int carrier(int entry) {
        return (int) keys[entry];
    }

    /** The listed cost: infinite where the lane is closed, and NaN in a period for which none is listed. */
    public double cost(int entry, int period) {
        return values[entry].cost().get(period);
    }

    /** The listed service factor; NaN where the carrier's own holds. */
    public double serviceFactor(int entry, int period) {
        return values[entry].serviceFactor().get(period);
    }

    /** Whether an entry has values for single periods. */
    public boolean varies(int entry) {
        return values[entry].cost().varies() || values[entry].serviceFactor().varies();
    }

    boolean isSameAs(ListedCosts other) {
        boolean same = Arrays.equals(first, other.first) && Arrays.equals(keys, other.keys);
        for (int entry = 0; same && entry < values.length; entry++) {
            same = values[entry].cost().isSameAs(other.values[entry].cost())
                    && values[entry].serviceFactor().isSameAs(other.values[entry].serviceFactor());
        }
        return same;
    }

    private static long key(int plant, int carrier) {
        return (long) plant << Integer.SIZE | carrier;
    }
}
