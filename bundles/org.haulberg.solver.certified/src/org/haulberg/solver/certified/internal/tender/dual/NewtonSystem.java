package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.haulberg.game.Parallel;
import org.haulberg.solver.certified.internal.linear.BlockTridiagonal;
import org.haulberg.solver.certified.internal.linear.Vectors;
import org.haulberg.solver.certified.internal.tender.program.Rows;

/**
 * The Newton system over all rows. A fleet is local to its period, so the fleets are eliminated period by period, and
 * what remains is block tridiagonal in the values of stock.
 */
final class NewtonSystem {
    /** Added to each pivot, in proportion to it, against rounding. */
    private static final double STEADYING = 1e-13;

    private final Rows rows;
    private final double[] diagonal;
    private final double[] links;
    /** By period, the markets' lower triangle in prices; after {@link #solve}, its fleet columns are eliminated. */
    private final double[][][] blocks;
    /** By period and fleet: the pivot, followed by the column below it. */
    private final double[][] pivots;

    private final BlockTridiagonal stock;

    NewtonSystem(Rows rows) {
        this.rows = rows;
        diagonal = new double[rows.count()];
        links = new double[rows.periods() * rows.plants()];
        blocks = new double[rows.periods()][rows.perPeriod()][];
        for (double[][] block : blocks) {
            Arrays.setAll(block, row -> new double[row + 1]);
        }
        pivots = new double[rows.periods()][rows.fleets()];
        stock = new BlockTridiagonal(rows.periods(), rows.plants());
    }

    void clear() {
        Arrays.fill(diagonal, 0);
        Arrays.fill(links, 0);
    }

    void addDiagonal(int row, double value) {
        diagonal[row] += value;
    }

    void addLink(int row, double value) {
        links[row] += value;
    }

    /** Solves the system, after the markets have added their curvature to each period's lower triangle. */
    double[] solve(ObjIntConsumer<double[][]> markets, double[] rightSide, int threads) {
        stock.clear();
        double[][] local = new double[rows.periods()][rows.perPeriod()];
        double[] reduced = new double[links.length];
        Parallel.forEach(threads, local.length, period -> {
            assemble(period, markets, rightSide, local[period]);
            eliminateFleets(period, local[period]);
            passOn(period, local[period], reduced);
        });
        for (int row = 0; row < links.length; row++) {
            stock.addLink(row, links[row]);
        }

        double[] solution = Arrays.copyOf(stock.solve(reduced), rightSide.length);

        for (int period = 0; period < local.length; period++) {
            substitute(period, local[period], solution);
        }
        return solution;
    }

    private void assemble(int period, ObjIntConsumer<double[][]> markets, double[] rightSide, double[] local) {
        double[][] block = blocks[period];
        for (double[] row : block) {
            Arrays.fill(row, 0);
        }
        markets.accept(block, period);
        for (int row = 0; row < block.length; row++) {
            double unit = rows.unit(period, row);
            block[row][row] =
                    Math.max(0, block[row][row]) * (1 + STEADYING) + diagonal[rows.index(period, row)] / (unit * unit);
            local[row] = rightSide[rows.index(period, row)] / unit;
        }
    }

    /** Gaussian elimination that skips zeros, of which a rate card has many. */
    private void eliminateFleets(int period, double[] local) {
        double[][] block = blocks[period];
        double[] column = new double[block.length];
        int[] below = new int[block.length];
        for (int fleet = 0; fleet < rows.fleets(); fleet++) {
            double least = diagonal[rows.index(period, fleet)];
            double pivot = Math.max(block[fleet][fleet], least);
            pivots[period][fleet] = pivot;
            int count = 0;
            for (int row = fleet + 1; row < block.length; row++) {
                if (block[row][fleet] != 0) {
                    column[count] = block[row][fleet];
                    below[count++] = row;
                }
            }
            for (int one = 0; one < count; one++) {
                double[] row = block[below[one]];
                double factor = column[one] / pivot;
                local[below[one]] -= factor * local[fleet];
                for (int other = 0; other <= one; other++) {
                    row[below[other]] -= factor * column[other];
                }
            }
        }
    }

    private void passOn(int period, double[] local, double[] reduced) {
        int fleets = rows.fleets();
        int plants = rows.plants();
        double span = rows.unit(period, fleets);
        for (int plant = 0; plant < plants; plant++) {
            stock.addRow(period, plant, span * span, blocks[period][fleets + plant], fleets);
            reduced[period * plants + plant] = span * local[fleets + plant];
        }
    }

    private void substitute(int period, double[] local, double[] solution) {
        double[][] block = blocks[period];
        for (int row = block.length - 1; row >= 0; row--) {
            int index = rows.index(period, row);
            if (row < rows.fleets()) {
                solution[index] = local[row] / pivots[period][row];
            }
            Vectors.subtract(local, rows.unit(period, row) * solution[index], block[row], Math.min(row, rows.fleets()));
        }
    }
}
