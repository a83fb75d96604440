package org.haulberg.solver.penalty.internal;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import com.joptimizer.solvers.KKTSolver;
import java.util.List;

/**
 * The convex quadratic model of a subproblem at a point, and its minimiser for JOptimizer's Newton method. Sales touch
 * each other only through the plants' shipments, so the work grows linearly with markets and periods.
 */
final class NewtonSystem extends KKTSolver {
    private final SingleLevelModel model;
    private final Stocks stocks;
    private final List<SaleBlock> blocks;
    private final StockChain chain;
    private Subproblem problem;
    private double[] stiffness;
    private double[] lastStep;

    NewtonSystem(SingleLevelModel model) {
        this.model = model;
        stocks = model.stocks;
        blocks = model.sales.stream()
                .map(sale -> new SaleBlock(sale, stocks.plants))
                .toList();
        chain = new StockChain(stocks.stages, stocks.plants);
    }

    /** Builds the model from the subproblem's Hessian and the barrier's {@code rowStiffness}. */
    void convexify(Subproblem subproblem, double[] rowStiffness) {
        problem = subproblem;
        stiffness = rowStiffness;
        for (SaleBlock block : blocks) {
            block.convexify(problem, stiffness);
        }
    }

    /** The model's Hessian times a step. */
    double[] times(double[] step) {
        double[] change = model.rowChange(step);
        double[] price = new double[change.length];
        for (int row = 0; row < price.length; row++) {
            price[row] = stiffness[row] * change[row];
        }
        double[] product = problem.hessianTimes(step, change, price);
        for (SaleBlock block : blocks) {
            for (int k = block.sale.firstVariable; k <= block.sale.firstVariable + block.sale.size; k++) {
                product[k] += block.shift() * step[k];
            }
        }
        return product;
    }

    /** The full Newton step last handed to JOptimizer. */
    double[] lastStep() {
        return lastStep;
    }

    @Override
    public DoubleMatrix1D[] solve() {
        double[] gradient = g.toArray();
        int plants = stocks.plants;
        double[][] shipped = new double[model.periods][plants];
        double[][][] compliance = new double[model.periods][plants][plants];
        for (SaleBlock block : blocks) {
            block.eliminate(gradient, stocks.unit, shipped[block.sale.period], compliance[block.sale.period]);
        }
        lastStep = new double[model.variables];
        double[][] dearer = solveStocks(gradient, shipped, compliance);
        for (SaleBlock block : blocks) {
            block.substitute(dearer[block.sale.period], lastStep);
        }
        return new DoubleMatrix1D[] {new DenseDoubleMatrix1D(lastStep), null};
    }

    /** Writes the stocks' part of the step, and returns how much dearer goods get, by period and plant. */
    private double[][] solveStocks(double[] gradient, double[][] shipped, double[][][] compliance) {
        int plants = stocks.plants;
        double[][] ground = new double[stocks.stages][plants];
        double[][] slope = new double[stocks.stages][plants];
        double[][] offset = new double[stocks.stages][plants];
        for (int t = 0; t < stocks.stages; t++) {
            double span = stocks.span(t);
            double[][] give = compliance[stocks.period(t)];
            for (int i = 0; i < plants; i++) {
                ground[t][i] = stiffness[stocks.stockRow(t, i)];
                slope[t][i] = gradient[stocks.variable(t, i)];
                offset[t][i] = span * shipped[stocks.period(t)][i];
                give[i][i] += 1 / (stiffness[stocks.productionRow(t, i)] + stiffness[stocks.capacityRow(t, i)]);
                for (int k = 0; k < plants; k++) {
                    give[i][k] *= span * span;
                }
            }
            chain.tie(t, give);
        }
        double[][] stock = chain.solve(ground, slope, offset);
        double[][] dearer = new double[model.periods][plants];
        for (int t = 0; t < stocks.stages; t++) {
            double[] stretch = new double[plants];
            for (int i = 0; i < plants; i++) {
                lastStep[stocks.variable(t, i)] = stock[t][i];
                stretch[i] = (stock[t][i] - (t == 0 ? 0 : stock[t - 1][i]) + offset[t][i]) * stocks.span(t);
            }
            dearer[stocks.period(t)] = chain.force(t, stretch);
        }
        return dearer;
    }
}
