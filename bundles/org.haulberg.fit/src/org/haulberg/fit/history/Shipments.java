package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.List;

/** The usable rows of a history as numbers, at 24 bytes a row and 8 more with revenue. Blocks spare the copying. */
final class Shipments {
    private static final int BLOCK_BITS = 14;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private final List<int[]> keys = new ArrayList<>();
    private final List<double[]> amounts = new ArrayList<>();
    private final int width;
    private int size;

    Shipments(boolean withRevenue) {
        width = withRevenue ? 3 : 2;
    }

    /** Adds a row. The revenue is NaN where it is not known. */
    void add(int bid, int date, double quantity, double freight, double revenue) {
        int at = size % BLOCK;
        if (at == 0) {
            keys.add(new int[2 * BLOCK]);
            amounts.add(new double[width * BLOCK]);
        }
        int[] key = keys.get(size >> BLOCK_BITS);
        double[] amount = amounts.get(size >> BLOCK_BITS);
        key[2 * at] = bid;
        key[2 * at + 1] = date;
        amount[width * at] = quantity;
        amount[width * at + 1] = freight;
        if (hasRevenue()) {
            amount[width * at + 2] = revenue;
        }
        size++;
    }

    int size() {
        return size;
    }

    boolean hasRevenue() {
        return width > 2;
    }

    /** The row's lane and carrier, as an index of {@link Bids}. */
    int bid(int row) {
        return keys.get(row >> BLOCK_BITS)[2 * (row % BLOCK)];
    }

    /** The row's date, as an index of the history's different dates. */
    int date(int row) {
        return keys.get(row >> BLOCK_BITS)[2 * (row % BLOCK) + 1];
    }

    double quantity(int row) {
        return amount(row, 0);
    }

    double freight(int row) {
        return amount(row, 1);
    }

    double rate(int row) {
        return freight(row) / quantity(row);
    }

    double revenue(int row) {
        return hasRevenue() ? amount(row, 2) : Double.NaN;
    }

    private double amount(int row, int column) {
        return amounts.get(row >> BLOCK_BITS)[width * (row % BLOCK) + column];
    }
}
