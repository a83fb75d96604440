package org.haulberg.solver.certified.internal.bound;

import java.util.Arrays;

/**
 * The Hessian of the bound: a dense block of plants for each period, and links between a plant's balances in
 * consecutive periods. A link of weight {@code d} adds {@code d·(x[k] − x[k + plants])²} to the quadratic form. Solving
 * takes time in proportion to the number of periods.
 */
final class BlockTridiagonal {
    private final int periods;
    private final int size;
    /** Lower triangles, without the links. */
    private final double[][] blocks;

    private final double[] links;
    private final double[][] factors;
    private final double[] reduced;
    private final double[] carried;
    private final double[] column;

    BlockTridiagonal(int periods, int plants) {
        this.periods = periods;
        size = plants;
        blocks = new double[periods][size * size];
        factors = new double[periods][size * size];
        links = new double[periods * size];
        reduced = new double[size * size];
        carried = new double[size * size];
        column = new double[size];
    }

    void clear() {
        for (double[] block : blocks) {
            Arrays.fill(block, 0);
        }
        Arrays.fill(links, 0);
    }

    void addBlock(int period, double factor, double[] lowerTriangle) {
        for (int at = 0; at < lowerTriangle.length; at++) {
            blocks[period][at] += factor * lowerTriangle[at];
        }
    }

    void addDiagonal(int index, double value) {
        blocks[index / size][index % size * (size + 1)] += value;
    }

    /** Links a balance with the same plant's next. */
    void addLink(int index, double value) {
        links[index] += value;
    }

    double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int period = 0; period < periods; period++) {
            int offset = period * size;
            for (int row = 0; row < size; row++) {
                for (int col = 0; col < size; col++) {
                    double entry = blocks[period][Math.max(row, col) * size + Math.min(row, col)];
                    product[offset + row] += entry * vector[offset + col];
                }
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
    double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        Arrays.fill(carried, 0);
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
                double entry =
                        blocks[period][row * size + col] + (carried[row * size + col] + carried[col * size + row]) / 2;
                reduced[row * size + col] = entry;
                reduced[col * size + row] = entry;
                double whole = row == col ? entry + links[period * size + row] : entry;
                double rest = whole;
                for (int k = 0; k < col; k++) {
                    rest -= factor[row * size + k] * factor[col * size + k];
                }
                // Rounding can eat a pivot that is tiny beside its row; raising it only shortens the step.
                factor[row * size + col] = row == col
                        ? Math.sqrt(Math.max(rest, 1e-14 * Math.abs(whole) + Double.MIN_NORMAL))
                        : rest / factor[col * size + col];
            }
        }
    }

    /** What a period passes on through its links D: D − D(M + D)⁻¹D, formed as D(M + D)⁻¹M so that nothing cancels. */
    private void carry(int period) {
        for (int col = 0; col < size; col++) {
            System.arraycopy(reduced, col * size, column, 0, size);
            substitute(factors[period], column, 0);
            for (int row = 0; row < size; row++) {
                carried[row * size + col] = links[period * size + row] * column[row];
            }
        }
    }

    private void substitute(double[] factor, double[] x, int offset) {
        for (int row = 0; row < size; row++) {
            double sum = x[offset + row];
            for (int k = 0; k < row; k++) {
                sum -= factor[row * size + k] * x[offset + k];
            }
            x[offset + row] = sum / factor[row * size + row];
        }
        for (int row = size - 1; row >= 0; row--) {
            x[offset + row] /= factor[row * size + row];
            for (int k = 0; k < row; k++) {
                x[offset + k] -= factor[row * size + k] * x[offset + row];
            }
        }
    }
}
