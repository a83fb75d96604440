package org.haulberg.solver.certified.internal.bound;

/** For each market of a period, the weights on its candidates. Nearly all have one; the heaviest few are kept. */
final class Mixtures {
    static final int SLOTS = 4;

    private final byte[] size;
    private final int[] candidate;
    private final double[] weight;

    Mixtures(int markets) {
        size = new byte[markets];
        candidate = new int[markets * SLOTS];
        weight = new double[markets * SLOTS];
    }

    int size(int market) {
        return size[market];
    }

    int candidate(int market, int slot) {
        return candidate[slot * size.length + market];
    }

    double weight(int market, int slot) {
        return weight[slot * size.length + market];
    }

    void setPure(int market, int only) {
        size[market] = 1;
        candidate[market] = only;
        weight[market] = 1;
    }

    void clear(int market) {
        size[market] = 0;
    }

    void add(int market, int added, double share) {
        int slot = size[market];
        if (slot < SLOTS) {
            size[market]++;
        } else {
            slot = 0;
            for (int other = 1; other < SLOTS; other++) {
                slot = weight(market, other) < weight(market, slot) ? other : slot;
            }
            if (weight(market, slot) >= share) {
                return;
            }
        }
        candidate[slot * size.length + market] = added;
        weight[slot * size.length + market] = share;
    }

    void copy(int market, Mixtures from) {
        clear(market);
        for (int slot = 0; slot < from.size(market); slot++) {
            add(market, from.candidate(market, slot), from.weight(market, slot));
        }
    }
}
