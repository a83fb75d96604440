package org.haulberg.solver.certified.internal.linear;

import java.util.Arrays;

/**
 * The Hessian of the bound: a dense block of plants for each period, and links between a plant's balances in
 * consecutive periods. A link of weight {@code d} adds {@code d·(x[k] − x[k + plants])²} to the quadratic form. Solving
 * takes time in proportion to the number of periods.
 */
public final class BlockTridiagonal {
    private final int periods;
    private final int size;
    /** Lower triangles, without the links. */
    private final double[][] blocks;

    private final double[] links;
    /** Cholesky factors, with the reciprocal in the place of each pivot. */
    private final double[][] factors;

    /** Rows are arrays of their own, because only then does Java use vector instructions on them. */
    private final double[][] reduced;

    private final double[][] carried;
    private final double[] column;

    /** A matrix of zeros. */
    public BlockTridiagonal(int periods, int plants) {
        this.periods = periods;
        size = plants;
        blocks = new double[periods][size * size];
        factors = new double[periods][size * size];
        links = new double[periods * size];
        reduced = new double[size][size];
        carried = new double[size][size];
        column = new double[size];
    }

    /** Takes over the entries of another matrix of the same shape. */
    public void copy(BlockTridiagonal other) {
        for (int period = 0; period < periods; period++) {
            System.arraycopy(other.blocks[period], 0, blocks[period], 0, size * size);
        }
        System.arraycopy(other.links, 0, links, 0, links.length);
    }

    /** Sets all entries to 0. */
    public void clear() {
        for (double[] block : blocks) {
            Arrays.fill(block, 0);
        }
        Arrays.fill(links, 0);
    }

    /** Adds a multiple of a block, given row by row; entries above the diagonal are not read. */
    public void addBlock(int period, double factor, double[] lowerTriangle) {
        for (int at = 0; at < lowerTriangle.length; at++) {
            blocks[period][at] += factor * lowerTriangle[at];
        }
    }

    /** Adds a multiple of one row of a block, up to its diagonal, whose entries start at an offset. */
    public void addRow(int period, int row, double factor, double[] entries, int offset) {
        for (int col = 0; col <= row; col++) {
            blocks[period][row * size + col] += factor * entries[offset + col];
        }
    }

    /** Adds to a balance's own entry. */
    public void addDiagonal(int index, double value) {
        blocks[index / size][index % size * (size + 1)] += value;
    }

    /** Links a balance with the same plant's next. */
    public void addLink(int index, double value) {
        links[index] += value;
    }

    /** The product with a vector. */
    public double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int period = 0; period < periods; period++) {
            int offset = period * size;
            for (int row = 0; row < size; row++) {
                double sum = blocks[period][row * size + row] * vector[offset + row];
                for (int col = 0; col < row; col++) {
                    double entry = blocks[period][row * size + col];
                    sum += entry * vector[offset + col];
                    product[offset + col] += entry * vector[offset + row];
                }
                product[offset + row] = sum;
            }
        }
        for (int index = 0; index + size < vector.length; index++) {
            double pull = links[index] * (vector[index] - vector[index + size]);
            product[index] += pull;
            product[index + size] -= pull;
        }
        return product;
    }

    /** Solves the system by block Cholesky elimination, from the first period to the last and back. */
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (double[] row : carried) {
            Arrays.fill(row, 0);
        }
        for (int period = 0; period < periods; period++) {
            int offset = period * size;
            factor(period);
            substitute(factors[period], x, offset);
            if (period + 1 < periods) {
                for (int row = 0; row < size; row++) {
                    x[offset + size + row] += links[offset + row] * x[offset + row];
                }
                carry(period);
            }
        }
        for (int period = periods - 2; period >= 0; period--) {
            int offset = period * size;
            for (int row = 0; row < size; row++) {
                column[row] = links[offset + row] * x[offset + size + row];
            }
            substitute(factors[period], column, 0);
            for (int row = 0; row < size; row++) {
                x[offset + row] += column[row];
            }
        }
        return x;
    }

    private void factor(int period) {
        double[] factor = factors[period];
        for (int row = 0; row < size; row++) {
            for (int col = 0; col <= row; col++) {
                double entry = blocks[period][row * size + col] + (carried[row][col] + carried[col][row]) / 2;
                reduced[row][col] = entry;
                reduced[col][row] = entry;
                double whole = row == col ? entry + links[period * size + row] : entry;
                double rest = whole;
                for (int k = 0; k < col; k++) {
                    rest -= factor[row * size + k] * factor[col * size + k];
                }
                // Rounding can eat a pivot that is tiny beside its row; raising it only shortens the step.
                factor[row * size + col] = row == col
                        ? 1 / Math.sqrt(Math.max(rest, 1e-14 * Math.abs(whole) + Double.MIN_NORMAL))
                        : rest * factor[col * size + col];
            }
        }
    }

    /** What a period passes on through its links D: D − D(M + D)⁻¹D, formed as D(M + D)⁻¹M so that nothing cancels. */
    private void carry(int period) {
        double[] factor = factors[period];
        // As in substitute, but on all columns at once, so that no operation waits for the one before.
        for (int row = 0; row < size; row++) {
            for (int k = 0; k < row; k++) {
                subtractRow(row, k, factor[row * size + k]);
            }
            scaleRow(row, factor[row * size + row], reduced);
        }
        for (int row = size - 1; row >= 0; row--) {
            scaleRow(row, factor[row * size + row], reduced);
            for (int k = 0; k < row; k++) {
                subtractRow(k, row, factor[row * size + k]);
            }
            scaleRow(row, links[period * size + row], carried);
        }
    }

    private void subtractRow(int from, int row, double times) {
        if (times != 0) {
            Vectors.subtract(reduced[from], times, reduced[row], size);
        }
    }

    private void scaleRow(int row, double times, double[][] into) {
        double[] source = reduced[row];
        double[] target = into[row];
        for (int col = 0; col < size; col++) {
            target[col] = times * source[col];
        }
    }

    private void substitute(double[] factor, double[] x, int offset) {
        for (int row = 0; row < size; row++) {
            double sum = x[offset + row];
            for (int k = 0; k < row; k++) {
                sum -= factor[row * size + k] * x[offset + k];
            }
            x[offset + row] = sum * factor[row * size + row];
        }
        for (int row = size - 1; row >= 0; row--) {
            x[offset + row] *= factor[row * size + row];
            for (int k = 0; k < row; k++) {
                x[offset + k] -= factor[row * size + k] * x[offset + row];
            }
        }
    }
}
