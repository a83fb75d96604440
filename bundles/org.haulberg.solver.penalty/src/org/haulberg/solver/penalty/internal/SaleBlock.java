package org.haulberg.solver.penalty.internal;

import java.util.Arrays;

/**
 * One sale's block of the Newton system. This is where the subproblem is convexified: a block that is not positive
 * definite gets a proximal term, the least of a doubling series that makes it so, doubled once more for safety.
 */
final class SaleBlock {
    private static final double LEAST_SHIFT = 1e-7;

    final Sale sale;
    private final double[][] hessian;
    private final Cholesky factor;
    /** The inverse of the block times the gradient of each plant's shipments. */
    private final double[][] yield;

    private final double[] free;
    private double shift;

    SaleBlock(Sale sale, int plants) {
        this.sale = sale;
        hessian = new double[sale.size + 1][sale.size + 1];
        factor = new Cholesky(sale.size + 1);
        yield = new double[plants][sale.size + 1];
        free = new double[sale.size + 1];
    }

    /** The weight of the proximal term in the present factor; 0 where the sale is convex as it stands. */
    double shift() {
        return shift;
    }

    void convexify(Subproblem problem, double[] stiffness) {
        problem.hessian(sale, stiffness, hessian);
        if (factor.factor(hessian, 0)) {
            shift = 0;
            return;
        }
        shift = Math.max(shift / 16, LEAST_SHIFT * problem.model().importance(sale));
        while (!factor.factor(hessian, shift)) {
            shift *= 2;
            if (!Double.isFinite(shift)) {
                throw new ArithmeticException("the scenario's numbers are too far apart for the penalty method");
            }
        }
        shift *= 2;
        factor.factor(hessian, shift);
    }

    /**
     * Eliminates the sale's variables.
     *
     * @param shipped receives the change in each plant's shipments if goods were no dearer
     * @param compliance receives how much each plant's shipments fall as each plant's goods get dearer
     */
    void eliminate(double[] gradient, double unit, double[] shipped, double[][] compliance) {
        double share = sale.potential / unit;
        for (int k = 0; k < free.length; k++) {
            free[k] = -gradient[sale.firstVariable + k];
        }
        factor.solve(free);
        for (double[] column : yield) {
            Arrays.fill(column, 0);
        }
        for (int r = 0; r < sale.size; r++) {
            yield[sale.routes.get(r).plant()][r] = share;
        }
        for (double[] column : yield) {
            factor.solve(column);
        }
        for (int r = 0; r < sale.size; r++) {
            int plant = sale.routes.get(r).plant();
            shipped[plant] += share * free[r];
            for (int other = 0; other < yield.length; other++) {
                compliance[plant][other] += share * yield[other][r];
            }
        }
    }

    /** Writes the sale's part of the step, given how much dearer each plant's goods get. */
    void substitute(double[] dearer, double[] step) {
        for (int k = 0; k < free.length; k++) {
            double sum = free[k];
            for (int plant = 0; plant < yield.length; plant++) {
                sum -= yield[plant][k] * dearer[plant];
            }
            step[sale.firstVariable + k] = sum;
        }
    }
}
