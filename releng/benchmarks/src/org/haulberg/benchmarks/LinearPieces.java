package org.haulberg.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.haulberg.benchmarks.QuadraticProgram.Column;

/**
 * A quadratic program for the peers that solve only linear ones. Each curved column becomes straight pieces between
 * knots, and each solve adds knots where its duals point. A curved column must start at 0.
 */
final class LinearPieces {
    /** As shares of a column's range. No market with linear demand sells more than half of its potential at a profit. */
    private static final double[] FIRST_KNOTS = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 1};

    private static final double NARROWEST = 1e-7;

    private final QuadraticProgram program;
    /** By column; empty for a straight one. */
    private final List<NavigableSet<Double>> knots = new ArrayList<>();

    LinearPieces(QuadraticProgram program) {
        this.program = program;
        for (Column column : program.columns()) {
            NavigableSet<Double> own = new TreeSet<>();
            for (int index = 0; column.curvature() > 0 && column.high() > 0 && index < FIRST_KNOTS.length; index++) {
                own.add(FIRST_KNOTS[index] * column.high());
            }
            knots.add(own);
        }
    }

    QuadraticProgram linear() {
        List<Column> pieces = new ArrayList<>();
        for (int index = 0; index < knots.size(); index++) {
            Column column = program.columns().get(index);
            if (knots.get(index).isEmpty()) {
                pieces.add(new Column(column.low(), column.high(), column.cost(), 0, column.rows(), column.factors()));
            }
            double from = 0;
            for (double to : knots.get(index).tailSet(0.0, false)) {
                double slope = column.cost() + column.curvature() * (from + to) / 2;
                pieces.add(new Column(0, to - from, slope, 0, column.rows(), column.factors()));
                from = to;
            }
        }
        return new QuadraticProgram(program.rows(), pieces);
    }

    /** The amounts of the program's columns, from those of the pieces. */
    double[] joined(double[] pieces) {
        double[] amounts = new double[knots.size()];
        int next = 0;
        for (int index = 0; index < amounts.length; index++) {
            for (int piece = Math.max(1, knots.get(index).size() - 1); piece > 0; piece--) {
                amounts[index] += pieces[next++];
            }
        }
        return amounts;
    }

    /** Adds a knot at each column's best amount at the rows' duals, and one halfway there from its present amount. */
    void refine(double[] amounts, double[] duals) {
        for (int index = 0; index < amounts.length; index++) {
            if (!knots.get(index).isEmpty()) {
                Column column = program.columns().get(index);
                double gain = -column.cost();
                for (int entry = 0; entry < column.rows().length; entry++) {
                    gain += column.factors()[entry] * duals[column.rows()[entry]];
                }
                double best = Math.max(0, Math.min(column.high(), gain / column.curvature()));
                add(knots.get(index), best);
                add(knots.get(index), (best + amounts[index]) / 2);
            }
        }
    }

    private static void add(NavigableSet<Double> knots, double knot) {
        double near = NARROWEST * knots.last();
        if (knot > 0
                && knot < knots.last()
                && knots.subSet(knot - near, knot + near).isEmpty()) {
            knots.add(knot);
        }
    }
}
