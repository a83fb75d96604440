package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.haulberg.game.Parallel;
import org.haulberg.solver.certified.internal.linear.BlockTridiagonal;
import org.haulberg.solver.certified.internal.linear.Elimination;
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
    /** By period, the matrix and the right side in prices. */
    private final Elimination[] blocks;

    private final double[][] sides;
    private final BlockTridiagonal stock;

    NewtonSystem(Rows rows) {
        this.rows = rows;
        diagonal = new double[rows.count()];
        blocks = new Elimination[rows.periods()];
        Arrays.setAll(blocks, period -> new Elimination(rows.perPeriod()));
        sides = new double[rows.periods()][rows.perPeriod()];
        stock = new BlockTridiagonal(rows.periods(), rows.plants());
    }

    void clear() {
        Arrays.fill(diagonal, 0);
        stock.clearLinks();
    }

    void addDiagonal(int row, double value) {
        diagonal[row] += value;
    }

    void addLink(int row, double value) {
        stock.addLink(row, value);
    }

    /** Solves the system, after the markets have added their curvature to each period's lower triangle. */
    double[] solve(ObjIntConsumer<double[][]> markets, double[] rightSide, int threads) {
        double[] reduced = new double[rows.periods() * rows.plants()];
        Parallel.forEach(threads, blocks.length, period -> {
            blocks[period].clear();
            markets.accept(blocks[period].rows(), period);
            complete(period, rightSide);
            eliminateFleets(period, reduced);
        });
        double[] solution = Arrays.copyOf(stock.solve(reduced, threads), rightSide.length);
        for (int period = 0; period < blocks.length; period++) {
            double[] side = sides[period];
            for (int plant = 0; plant < rows.plants(); plant++) {
                side[plant] = rows.unit(period, plant) * solution[rows.index(period, plant)];
            }
            blocks[period].substitute(side);
            for (int row = rows.plants(); row < side.length; row++) {
                solution[rows.index(period, row)] = side[row];
            }
        }
        return solution;
    }

    private void complete(int period, double[] rightSide) {
        double[][] block = blocks[period].rows();
        for (int row = 0; row < block.length; row++) {
            double unit = rows.unit(period, row);
            block[row][row] =
                    Math.max(0, block[row][row]) * (1 + STEADYING) + diagonal[rows.index(period, row)] / (unit * unit);
            sides[period][row] = rightSide[rows.index(period, row)] / unit;
        }
    }

    private void eliminateFleets(int period, double[] reduced) {
        blocks[period].reduceTo(rows.plants());
        blocks[period].reduce(sides[period]);
        double span = rows.unit(period, 0);
        stock.setBlock(period, span * span, blocks[period].rows());
        for (int plant = 0; plant < rows.plants(); plant++) {
            reduced[rows.index(period, plant)] = span * sides[period][plant];
        }
    }
}
