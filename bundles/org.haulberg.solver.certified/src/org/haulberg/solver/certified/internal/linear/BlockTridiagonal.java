package org.haulberg.solver.certified.internal.linear;

import java.util.Arrays;
import org.haulberg.game.Parallel;

/**
 * The Hessian of the bound: a dense block of plants for each period, and links between a plant's balances in
 * consecutive periods. A link of weight {@code d} adds {@code d·(x[k] − x[k + plants])²} to the quadratic form. Solving
 * takes time in proportion to the number of periods.
 */
public final class BlockTridiagonal {
    /** The plants below which a second thread costs more than it saves. */
    private static final int PARALLEL_PLANTS = 32;

    private final int periods;
    private final int size;
    /** Lower triangles, without the links. */
    private final double[][][] blocks;

    private final double[] links;
    private final Elimination[] factors;
    private final double[][] sides;
    private final Sweep[] sweeps;

    /** A matrix of zeros. */
    public BlockTridiagonal(int periods, int plants) {
        this.periods = periods;
        size = plants;
        blocks = new double[periods][][];
        factors = new Elimination[periods];
        for (int period = 0; period < periods; period++) {
            blocks[period] = Elimination.triangle(size);
            factors[period] = new Elimination(size);
        }
        links = new double[periods * size];
        sides = new double[periods][size];
        sweeps = new Sweep[] {new Sweep(0, 1), new Sweep(periods - 1, -1)};
    }

    /** Takes over the entries of another matrix of the same shape. */
    public void copy(BlockTridiagonal other) {
        for (int period = 0; period < periods; period++) {
            setBlock(period, 1, other.blocks[period]);
        }
        System.arraycopy(other.links, 0, links, 0, links.length);
    }

    /** Sets all entries to 0. */
    public void clear() {
        for (double[][] block : blocks) {
            for (double[] row : block) {
                Arrays.fill(row, 0);
            }
        }
        Arrays.fill(links, 0);
    }

    /** Adds a multiple of a block, given row by row; entries above the diagonal are not read. */
    public void addBlock(int period, double factor, double[] lowerTriangle) {
        for (int row = 0; row < size; row++) {
            double[] entries = blocks[period][row];
            for (int col = 0; col <= row; col++) {
                entries[col] += factor * lowerTriangle[row * size + col];
            }
        }
    }

    /** Makes a block a multiple of the first rows of a lower triangle. */
    public void setBlock(int period, double factor, double[][] triangle) {
        for (int row = 0; row < size; row++) {
            double[] entries = blocks[period][row];
            double[] source = triangle[row];
            for (int col = 0; col <= row; col++) {
                entries[col] = factor * source[col];
            }
        }
    }

    /** Adds to a balance's own entry. */
    public void addDiagonal(int index, double value) {
        blocks[index / size][index % size][index % size] += value;
    }

    /** Links a balance with the same plant's next. */
    public void addLink(int index, double value) {
        links[index] += value;
    }

    /** Removes all links. */
    public void clearLinks() {
        Arrays.fill(links, 0);
    }

    /** The product with a vector. */
    public double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int period = 0; period < periods; period++) {
            int offset = period * size;
            for (int row = 0; row < size; row++) {
                double[] entries = blocks[period][row];
                double sum = entries[row] * vector[offset + row];
                for (int col = 0; col < row; col++) {
                    sum += entries[col] * vector[offset + col];
                    product[offset + col] += entries[col] * vector[offset + row];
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

    /** Solves the system on one thread. */
    public double[] solve(double[] rightSide) {
        return solve(rightSide, 1);
    }

    /** Solves the system by block elimination, from both ends of the horizon to its middle and back. */
    public double[] solve(double[] rightSide, int threads) {
        for (int period = 0; period < periods; period++) {
            System.arraycopy(rightSide, period * size, sides[period], 0, size);
        }
        int middle = periods / 2;
        Parallel.forEach(size < PARALLEL_PLANTS ? 1 : threads, sweeps.length, end -> sweeps[end].eliminateTo(middle));
        start(middle);
        for (Sweep sweep : sweeps) {
            sweep.addCarried(middle);
        }
        factors[middle].reduceTo(0);
        solveBlock(middle, sides[middle]);
        for (Sweep sweep : sweeps) {
            sweep.substituteFrom(middle);
        }
        double[] solution = new double[links.length];
        for (int period = 0; period < periods; period++) {
            System.arraycopy(sides[period], 0, solution, period * size, size);
        }
        return solution;
    }

    private void start(int period) {
        for (int row = 0; row < size; row++) {
            System.arraycopy(blocks[period][row], 0, factors[period].rows()[row], 0, row + 1);
        }
    }

    private void solveBlock(int period, double[] side) {
        factors[period].reduce(side);
        factors[period].substitute(side);
    }

    /** The elimination of the periods from one end of the horizon. */
    private final class Sweep {
        private final int end;
        private final int step;
        /** What the last period passes on: to the matrix, and to the right side. */
        private final double[][] carried = Elimination.triangle(size);

        private final double[] pulled = new double[size];
        private final double[][] inverse = new double[size][size];
        private final double[] link = new double[size];

        Sweep(int end, int step) {
            this.end = end;
            this.step = step;
        }

        void eliminateTo(int middle) {
            for (int period = end; period != middle; period += step) {
                start(period);
                addCarried(period);
                readLinks(period);
                double[][] matrix = factors[period].rows();
                for (int row = 0; row < size; row++) {
                    System.arraycopy(matrix[row], 0, carried[row], 0, row + 1);
                    matrix[row][row] += link[row];
                }
                factors[period].reduceTo(0);
                solveBlock(period, sides[period]);
                factors[period].invert(inverse);
                carry(sides[period]);
            }
        }

        void addCarried(int period) {
            for (int row = 0; row < size && period != end; row++) {
                Vectors.subtract(factors[period].rows()[row], -1, carried[row], row + 1);
                sides[period][row] += pulled[row];
            }
        }

        /**
         * Turns a period's matrix M into what it passes on through its links D, which is D − D(M + D)⁻¹D. The diagonal is
         * formed as that of D(M + D)⁻¹M, so that nothing cancels.
         */
        private void carry(double[] solved) {
            for (int row = 0; row < size; row++) {
                double[] entries = carried[row];
                double[] inverted = inverse[row];
                double weight = link[row];
                double sum = inverted[row] * entries[row];
                for (int col = 0; col < row; col++) {
                    double product = inverted[col] * entries[col];
                    sum += product;
                    pulled[col] += product;
                    entries[col] = -weight * link[col] * inverted[col];
                }
                pulled[row] = sum;
            }
            for (int row = 0; row < size; row++) {
                carried[row][row] = link[row] * pulled[row];
                pulled[row] = link[row] * solved[row];
            }
        }

        void substituteFrom(int middle) {
            for (int period = middle - step; period != end - step; period -= step) {
                readLinks(period);
                for (int row = 0; row < size; row++) {
                    link[row] *= sides[period + step][row];
                }
                solveBlock(period, link);
                Vectors.subtract(sides[period], -1, link, size);
            }
        }

        /** The links from a period towards the middle. */
        private void readLinks(int period) {
            System.arraycopy(links, Math.min(period, period + step) * size, link, 0, size);
        }
    }
}
