package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.solver.certified.internal.linear.SparseVector;
import org.haulberg.solver.certified.internal.tender.program.Demand;

/**
 * How what the markets of one period take of each row changes with the prices, after {@link MarketChoices}.
 *
 * <p>An unused column, or a market at a limit, does not answer a small change, and a step that took it so would shoot
 * far past the point at which it starts to. So one that is near that point answers like the secant to where it would make
 * up a part of its rows' imbalance. The secants vanish with the imbalances, which leaves Newton's method exact at the end.
 */
final class MarketCurvature {
    /** The part of a row's imbalance that one column is taken to make up. */
    private static final double PART = 0.3;

    private final Columns all;
    private final Demand demand;
    private final SparseVector sum;
    private final SparseVector mean;
    /** The largest imbalance of a row that the cell at hand uses. */
    private double lacking;

    private double[] imbalances;
    private double near;

    MarketCurvature(Columns columns, Demand demand, int rows) {
        all = columns;
        this.demand = demand;
        sum = new SparseVector(rows);
        mean = new SparseVector(rows);
    }

    /** Adds to the lower triangle of a matrix over the period's rows, with secants up to the given distance in price. */
    void addTo(double[][] matrix, double[] rowImbalances, double distance) {

        imbalances = rowImbalances;
        near = distance;
        for (int cell = 0; cell < all.cells; cell++) {
            if (all.margin[cell] > near) {
                addAlone(cell, matrix);
            } else {
                addCell(cell, matrix);
            }
        }
    }

    /** A cell whose other columns are far from use. One that is far from leaving its limit, too, adds nothing. */
    private void addAlone(int cell, double[][] matrix) {
        int column = all.cheapest[cell];
        double cost = all.level[all.firstSource[cell]];
        if (distance(cell, cost) <= near || demand.response(all.market[cell], all.demand[cell], 0) > 0) {
            double response = response(cell, 1 / all.give[cell], cost, imbalance(column));
            all.table.addOuterTo(all.offer[column], response, matrix);
        }
    }

    /** Volume moves between the columns of each source, and the market's volume answers their mean cost. */
    private void addCell(int cell, double[][] matrix) {
        int last = all.firstSource[cell + 1] - 1;
        boolean alone = last == all.firstSource[cell];
        double rise = 0;
        double cost = 0;
        lacking = 0;
        for (int source = all.firstSource[cell]; source <= last; source++) {
            double total = addColumns(cell, source, matrix);
            double share = all.sourceShare[source];
            cost += share * all.level[source];
            rise += total > 0 ? share * share / total : 0;
            if (alone) {
                // The mean is then a multiple of the sum, and one product serves both.
                sum.moveOuterTo(matrix, total > 0 ? (response(cell, rise, cost, lacking) * rise - 1) * rise : 0);
                return;
            }
            sum.addTo(mean, share / total);
            sum.moveOuterTo(matrix, -1 / total);
        }
        mean.moveOuterTo(matrix, rise > 0 ? response(cell, rise, cost, lacking) : 0);
    }

    /**
     * Weighs a source's columns by the volume that each gains for a unit by which it gets cheaper. Adds their products
     * to the matrix and themselves to the sum, and returns the sum of the weights.
     */
    private double addColumns(int cell, int source, double[][] matrix) {
        int first = all.firstColumn[source];
        int end = all.firstColumn[source + 1];
        double ofUsed = 0;
        for (int column = first; column < end; column++) {
            ofUsed = all.volume[column] > 0 ? Math.max(ofUsed, imbalance(column)) : ofUsed;
        }
        lacking = Math.max(lacking, ofUsed);
        double farthest = all.demand[cell] > 0 ? near : 0;
        double total = 0;
        for (int column = first; column < end; column++) {
            double distance = all.moved[column] - all.level[source];
            double weight = all.give[cell];
            if (all.volume[column] == 0) {
                if (distance > farthest) {
                    continue;
                }
                double imbalance = Math.max(ofUsed, imbalance(column));
                lacking = Math.max(lacking, imbalance);
                weight = distance > 0 ? secant(weight, Math.min(all.demand[cell], imbalance), distance) : weight;
            }
            all.table.addTo(all.offer[column], weight, sum);
            all.table.addOuterTo(all.offer[column], weight, matrix);
            total += weight;
        }
        return total;
    }

    /** How much less a market takes for each unit of cost, given its marginal cost from the base. */
    private double response(int cell, double rise, double cost, double imbalance) {
        int market = all.market[cell];
        double volume = all.demand[cell];
        double response = demand.response(market, volume, rise);
        if (response > 0 || demand.least(market) == demand.most(market)) {
            return response;
        }
        double distance = distance(cell, cost);
        double amount = Math.min(demand.most(market), imbalance);
        return distance <= near ? secant(1 / (rise + demand.leastFall(market)), amount, distance) : 0;
    }

    /** How far a market's marginal revenue is from a marginal cost. */
    private double distance(int cell, double cost) {
        return Math.abs(demand.marginal(all.market[cell], all.demand[cell]) - all.base[cell] - cost);
    }

    private double imbalance(int column) {
        return all.table.largestTerm(all.offer[column], imbalances);
    }

    private static double secant(double slope, double amount, double distance) {
        return amount > 0 ? slope * PART * amount / (PART * amount + slope * distance) : 0;
    }
}
