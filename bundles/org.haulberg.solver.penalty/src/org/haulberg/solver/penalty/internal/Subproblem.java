package org.haulberg.solver.penalty.internal;

import java.util.Arrays;

/**
 * Objective (39) for one value of the penalty parameter η, as a quadratic to minimise: the shipper's loss plus η times
 * the products of the route flows and their multipliers, in the model's unit of money.
 *
 * @param tilt a further price on each row, by which a random start is led away from the others
 */
record Subproblem(SingleLevelModel model, double eta, double[] tilt) {
    Subproblem(SingleLevelModel model, double eta) {
        this(model, eta, new double[model.rows]);
    }

    /** The factor on each of a sale's products. */
    double penaltyFactor(Sale sale) {
        return eta * model.importance(sale) * sale.freight / sale.stake;
    }

    /** The penalty term at a point. */
    double penalty(double[] slack) {
        double sum = 0;
        for (Sale sale : model.sales) {
            for (int r = 0; r < sale.size; r++) {
                sum += penaltyFactor(sale) * slack[sale.flowRow(r)] * slack[sale.multiplierRow(r)];
            }
        }
        return sum;
    }

    /** The gradient at a point. */
    double[] gradient(double[] slack) {
        double[] price = tilt.clone();
        model.stocks.addCosts(1 / model.money, price);
        addProducts(slack, price);
        double[] gradient = model.rowGradient(price);
        for (Sale sale : model.sales) {
            for (int r = 0; r < sale.size; r++) {
                gradient[sale.firstVariable + r] += sale.loss[r] / model.money;
            }
            sale.addCurvature(1 / model.money, slack, sale.firstRow, gradient);
        }
        return gradient;
    }

    /**
     * The Hessian times a step.
     *
     * @param change how the rows change with the step
     * @param price further prices on the rows, whose gradient is added; overwritten
     */
    double[] hessianTimes(double[] step, double[] change, double[] price) {
        addProducts(change, price);
        double[] product = model.rowGradient(price);
        for (Sale sale : model.sales) {
            sale.addCurvature(1 / model.money, step, sale.firstVariable, product);
        }
        return product;
    }

    /** Writes the lower triangle of a sale's Hessian, with each row's square added at its {@code stiffness}. */
    void hessian(Sale sale, double[] stiffness, double[][] block) {
        int n = sale.size;
        double factor = penaltyFactor(sale);
        Arrays.fill(block[n], 0);
        for (int r = 0; r < n; r++) {
            for (int k = 0; k <= r; k++) {
                block[r][k] = sale.curvature[r][k] / model.money
                        + stiffness[sale.demandRow()]
                        + factor * (sale.slope[r][k] + sale.slope[k][r]);
            }
            block[r][r] += stiffness[sale.flowRow(r)];
            block[n][r] = factor * sale.slope[r][n];
        }
        block[n][n] = stiffness[sale.levelRow()];
        for (int r = 0; r < n; r++) {
            double[] slope = sale.slope[r];
            for (int a = 0; a <= n; a++) {
                double scaled = stiffness[sale.multiplierRow(r)] * slope[a];
                for (int b = 0; scaled != 0 && b <= a; b++) {
                    block[a][b] += scaled * slope[b];
                }
            }
        }
    }

    private void addProducts(double[] rows, double[] price) {
        for (Sale sale : model.sales) {
            double factor = penaltyFactor(sale);
            for (int r = 0; r < sale.size; r++) {
                price[sale.flowRow(r)] += factor * rows[sale.multiplierRow(r)];
                price[sale.multiplierRow(r)] += factor * rows[sale.flowRow(r)];
            }
        }
    }
}
