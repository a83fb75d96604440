package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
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
    /** By column of the source at hand, the volume that it gains for each unit by which it gets cheaper. */
    private double[] weights = new double[16];

    private double[] move;
    private double[] imbalances;
    private double near;

    MarketCurvature(Columns columns, Demand demand, int rows) {
        all = columns;
        this.demand = demand;
        sum = new SparseVector(rows);
        mean = new SparseVector(rows);
    }

    /** Adds to the lower triangle of a matrix over the period's rows, with secants up to the given distance in price. */
    void addTo(double[][] matrix, double[] priceMove, double[] rowImbalances, double distance) {
        move = priceMove;
        imbalances = rowImbalances;
        near = distance;
        for (int cell = 0; cell < all.cells; cell++) {
            int first = all.firstColumn[all.firstSource[cell]];
            if (all.firstColumn[all.firstSource[cell + 1]] - first == 1) {
                double rise = 1 / all.give[cell];
                double cost = all.threshold(first, move) + rise * all.demand[cell];
                addOuter(first, response(cell, rise, cost, imbalance(first)), matrix);
            } else {
                addCell(cell, matrix);
            }
        }
    }

    /** Volume moves between the columns of each source, and the market's volume answers their mean cost. */
    private void addCell(int cell, double[][] matrix) {
        double rise = 0;
        double cost = 0;
        double lacking = 0;
        for (int source = all.firstSource[cell]; source < all.firstSource[cell + 1]; source++) {
            int first = all.firstColumn[source];
            int end = all.firstColumn[source + 1];
            double total = weigh(cell, source);
            double share = all.sourceShare[source];
            cost += share * all.level[source];
            rise += total > 0 ? share * share / total : 0;
            for (int column = first; column < end; column++) {
                double weight = weights[column - first];
                if (weight > 0) {
                    lacking = Math.max(lacking, imbalance(column));
                    mean.add(all, column, share * weight / total);
                }
                if (weight > 0 && weight < total) {
                    sum.add(all, column, weight);
                    addOuter(column, weight, matrix);
                }
            }
            sum.moveOuterTo(matrix, -1 / total);
        }
        mean.moveOuterTo(matrix, rise > 0 ? response(cell, rise, cost, lacking) : 0);
    }

    /** Sets the weights of a source's columns, and returns their sum. */
    private double weigh(int cell, int source) {
        int first = all.firstColumn[source];
        int end = all.firstColumn[source + 1];
        if (end - first > weights.length) {
            weights = Arrays.copyOf(weights, 2 * (end - first));
        }
        double ofUsed = 0;
        for (int column = first; column < end; column++) {
            ofUsed = all.volume[column] > 0 ? Math.max(ofUsed, imbalance(column)) : ofUsed;
        }
        double total = 0;
        for (int column = first; column < end; column++) {
            double distance = all.volume[column] > 0 ? 0 : all.threshold(column, move) - all.level[source];
            double weight = distance <= 0 ? all.give[cell] : 0;
            if (distance > 0 && distance <= near && all.demand[cell] > 0) {
                double amount = Math.min(all.demand[cell], Math.max(ofUsed, imbalance(column)));
                weight = secant(all.give[cell], amount, distance);
            }
            weights[column - first] = weight;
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
        double distance = Math.abs(demand.marginal(market, volume) - all.base[cell] - cost);
        double amount = Math.min(demand.most(market), imbalance);
        return distance <= near ? secant(1 / (rise + demand.leastFall(market)), amount, distance) : 0;
    }

    private double imbalance(int column) {
        double most = 0;
        for (int entry = all.firstEntry[column]; entry < all.firstEntry[column + 1]; entry++) {
            double part = all.share[entry] * imbalances[all.row[entry]];
            most = part > most ? part : most;
        }
        return most;
    }

    private static double secant(double slope, double amount, double distance) {
        return amount > 0 ? slope * PART * amount / (PART * amount + slope * distance) : 0;
    }

    /** A column's rows ascend, so its products fall in the lower triangle. */
    private void addOuter(int column, double factor, double[][] matrix) {
        int first = all.firstEntry[column];
        for (int entry = first; entry < all.firstEntry[column + 1] && factor != 0; entry++) {
            double[] row = matrix[all.row[entry]];
            double weighed = factor * all.share[entry];
            for (int other = first; other <= entry; other++) {
                row[all.row[other]] += weighed * all.share[other];
            }
        }
    }
}
