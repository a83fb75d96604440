package org.haulberg.solver.certified.internal.linear;

/** A long vector of which few entries are in use at a time. */
public final class SparseVector {
    private final double[] values;
    /** By row, 1 if it is listed; a number, so that listing needs no branch. */
    private final int[] listed;

    private final int[] rows;
    private int count;

    /** A vector of zeros. */
    public SparseVector(int size) {
        values = new double[size];
        listed = new int[size];
        rows = new int[size + 1];
    }

    /** Adds to an entry. */
    public void add(int row, double value) {
        rows[count] = row;
        count += 1 - listed[row];
        listed[row] = 1;
        values[row] += value;
    }

    /** Adds a multiple of itself to another. */
    public void addTo(SparseVector other, double times) {
        for (int index = 0; index < count; index++) {
            other.add(rows[index], times * values[rows[index]]);
        }
    }

    /** Adds a multiple of its outer product to a lower triangle, and becomes 0. */
    public void moveOuterTo(double[][] triangle, double times) {
        for (int one = 0; one < count; one++) {
            int row = rows[one];
            double weighed = times * values[row];
            for (int other = one; other < count && times != 0; other++) {
                int col = rows[other];
                triangle[Math.max(row, col)][Math.min(row, col)] += weighed * values[col];
            }
            values[row] = 0;
            listed[row] = 0;
        }
        count = 0;
    }
}
