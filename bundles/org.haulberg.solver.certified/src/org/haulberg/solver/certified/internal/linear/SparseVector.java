package org.haulberg.solver.certified.internal.tender.dual;

/** A sum of a few columns, which touches few of a period's rows. */
final class SparseVector {
    private final double[] values;
    private final boolean[] touched;
    private final int[] rows;
    private int count;

    SparseVector(int size) {
        values = new double[size];
        touched = new boolean[size];
        rows = new int[size];
    }

    void add(Columns columns, int column, double factor) {
        for (int entry = columns.firstEntry[column]; entry < columns.firstEntry[column + 1]; entry++) {
            int row = columns.row[entry];
            if (!touched[row]) {
                touched[row] = true;
                rows[count++] = row;
            }
            values[row] += factor * columns.share[entry];
        }
    }

    /** Adds a multiple of its outer product to a lower triangle, and becomes 0. */
    void moveOuterTo(double[][] matrix, double factor) {
        for (int one = 0; one < count; one++) {
            int row = rows[one];
            double weighed = factor * values[row];
            for (int other = one; other < count && factor != 0; other++) {
                int col = rows[other];
                matrix[Math.max(row, col)][Math.min(row, col)] += weighed * values[col];
            }
            values[row] = 0;
            touched[row] = false;
        }
        count = 0;
    }
}
