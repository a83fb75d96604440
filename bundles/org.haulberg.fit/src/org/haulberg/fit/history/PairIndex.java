package org.haulberg.fit.history;

import java.util.Arrays;

/** Numbers pairs of indices in the order in which they are met. It is asked for each row, so it boxes nothing. */
final class PairIndex {
    /** 2^64 over the golden ratio, for Fibonacci hashing. */
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private long[] pairs = new long[8];
    /** Open addressing, at most half full: a pair's number plus 1, or 0. */
    private int[] slots = new int[16];

    private int size;

    /** The pair's number, which is {@link #size} for one not met before. */
    int of(int first, int second) {
        long pair = (long) first << Integer.SIZE | second;
        int slot = slot(pair);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        pairs[size++] = pair;
        slots[slot] = size;
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
            slots = new int[2 * pairs.length];
            for (int index = 0; index < size; index++) {
                slots[slot(pairs[index])] = index + 1;
            }
        }
        return size - 1;
    }

    int size() {
        return size;
    }

    int first(int index) {
        return (int) (pairs[index] >> Integer.SIZE);
    }

    int second(int index) {
        return (int) pairs[index];
    }

    private int slot(long pair) {
        int mask = slots.length - 1;
        int slot = (int) (pair * SCRAMBLE >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] > 0 && pairs[slots[slot] - 1] != pair) {
            slot = slot + 1 & mask;
        }
        return slot;
    }
}
