package org.haulberg.solver.certified.internal.linear;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix, from which Gaussian elimination removes the unknowns from the last one back. All
 * work is on whole rows, which are arrays of their own, because only then does Java use vector instructions.
 */
public final class Elimination {
    /** Rounding can eat a pivot that is tiny beside its row; raising it only shortens a Newton step. */
    private static final double LEAST_PIVOT = 1e-14;

    private final double[][] rows;
    private final double[] reciprocals;
    private final double[] factors;
    private final int[] others;
    private int kept;

    /** A matrix of zeros. */
    public Elimination(int size) {
        rows = triangle(size);
        reciprocals = new double[size];
        factors = new double[size];
        others = new int[size];
    }

    /** A lower triangle of zeros. */
    public static double[][] triangle(int size) {
        double[][] triangle = new double[size][];
        for (int row = 0; row < size; row++) {
            triangle[row] = new double[row + 1];
        }
        return triangle;
    }

    /** The lower triangle, to be filled. After {@link #reduceTo}, its first rows are the matrix of the unknowns kept. */
    public double[][] rows() {
        return rows;
    }

    /** Sets all entries to 0. */
    public void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Eliminates all but the first unknowns. Zeros, of which a rate card has many, cost nothing. */
    public void reduceTo(int first) {
        kept = first;
        for (int row = rows.length - 1; row >= 0; row--) {
            int count = 0;
            for (int other = Math.max(row + 1, kept); other < rows.length; other++) {
                factors[count] = rows[other][row] * reciprocals[other];
                others[count] = other;
                count += factors[count] != 0 ? 1 : 0;
            }
            double whole = rows[row][row];
            subtract(rows[row], rows, count, row + 1);
            reciprocals[row] = 1 / Math.max(rows[row][row], LEAST_PIVOT * Math.abs(whole) + Double.MIN_NORMAL);
        }
    }

    /** Makes the first entries of a right side that of the unknowns kept. */
    public void reduce(double[] side) {
        for (int row = rows.length - 1; row >= kept; row--) {
            Vectors.subtract(side, side[row] * reciprocals[row], rows[row], row);
        }
    }

    /** Turns a reduced right side into the solution, once the unknowns kept stand in its first entries. */
    public void substitute(double[] side) {
        for (int row = kept; row < rows.length; row++) {
            double[] entries = rows[row];
            double sum = side[row];
            for (int col = 0; col < row; col++) {
                sum -= entries[col] * side[col];
            }
            side[row] = sum * reciprocals[row];
        }
    }

    /** Writes the inverse of a matrix that is wholly eliminated into a square, by Takahashi's recurrence. */
    void invert(double[][] inverse) {
        for (int row = 0; row < rows.length; row++) {
            int count = 0;
            for (int other = 0; other < row; other++) {
                factors[count] = rows[row][other] * reciprocals[row];
                others[count] = other;
                count += factors[count] != 0 ? 1 : 0;
            }
            double[] entries = inverse[row];
            Arrays.fill(entries, 0, row, 0);
            subtract(entries, inverse, count, row);
            double sum = 1;
            for (int col = 0; col < row; col++) {
                sum -= rows[row][col] * entries[col];
                inverse[col][row] = entries[col];
            }
            entries[row] = sum * reciprocals[row];
        }
    }

    /** Subtracts the noted multiples of other rows, four at a time. */
    private void subtract(double[] from, double[][] source, int count, int length) {
        int done = 0;
        for (; done + 4 <= count; done += 4) {
            subtractFour(from, source, done, length);
        }
        for (; done < count; done++) {
            Vectors.subtract(from, factors[done], source[others[done]], length);
        }
    }

    private void subtractFour(double[] from, double[][] source, int at, int length) {
        double[] one = source[others[at]];
        double[] two = source[others[at + 1]];
        double[] three = source[others[at + 2]];
        double[] four = source[others[at + 3]];
        double first = factors[at];
        double second = factors[at + 1];
        double third = factors[at + 2];
        double fourth = factors[at + 3];
        for (int col = 0; col < length; col++) {
            from[col] -= first * one[col] + second * two[col] + (third * three[col] + fourth * four[col]);
        }
    }
}
