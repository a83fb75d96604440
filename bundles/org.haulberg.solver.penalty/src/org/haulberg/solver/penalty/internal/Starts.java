package org.haulberg.solver.penalty.internal;

import java.util.function.DoubleSupplier;
import org.haulberg.game.Plants;

/** Makes strictly feasible points, which JOptimizer must be given. */
final class Starts {
    private Starts() {}

    /**
     * A point in which the markets buy what {@code shares} gives, as far as the plants can supply it.
     *
     * @param shares numbers between 0 and 1, both excluded
     */
    static Iterate point(SingleLevelModel model, DoubleSupplier shares, double barrier) {
        double[] slack = new double[model.rows];
        for (Sale sale : model.sales) {
            double bought = shares.getAsDouble();
            for (int r = 0; r < sale.size; r++) {
                slack[sale.flowRow(r)] = bought * shares.getAsDouble() / sale.size;
            }
        }
        double[][] supplied = model.stocks.shipments(slack);
        for (int plant = 0; plant < model.stocks.plants; plant++) {
            supply(model, plant, supplied, slack);
        }
        for (Sale sale : model.sales) {
            for (int r = 0; r < sale.size && model.game.periods().span(sale.period) > 0; r++) {
                slack[sale.flowRow(r)] *=
                        supplied[sale.period][sale.routes.get(r).plant()];
            }
            complete(sale, slack);
        }
        double[] multiplier = new double[model.rows];
        for (int row = 0; row < multiplier.length; row++) {
            multiplier[row] = barrier * model.rowWeight[row] / slack[row];
        }
        return new Iterate(slack, multiplier, barrier);
    }

    /**
     * Runs a plant at half its capacity, or more if the closing stock needs it, and ships at most half of what it then
     * has to spare. Each entry of {@code wanted} is replaced with the share of it that is shipped.
     */
    private static void supply(SingleLevelModel model, int plant, double[][] wanted, double[] slack) {
        Stocks stocks = model.stocks;
        Plants plants = model.game.plants();
        double total = 0;
        double lent = 0;
        for (int t = 0; t < stocks.stages; t++) {
            total += stocks.span(t) * stocks.capacity(t, plant);
            lent += stocks.span(t) * Stocks.LENT;
        }
        double spare = Math.max(lent, total + (plants.initialStock(plant) - plants.closingStock(plant)) / stocks.unit);
        double idle = Math.min(0.5, spare / (2 * total));
        double stock = plants.initialStock(plant) / stocks.unit;
        for (int t = 0; t < stocks.stages; t++) {
            slack[stocks.productionRow(t, plant)] = (1 - idle) * stocks.capacity(t, plant);
            slack[stocks.capacityRow(t, plant)] = idle * stocks.capacity(t, plant);
            stock += stocks.span(t) * slack[stocks.productionRow(t, plant)];
            slack[stocks.stockRow(t, plant)] = t < stocks.stages - 1 ? stock : spare - idle * total;
        }
        double[] taken = new double[stocks.stages];
        double ration = Double.POSITIVE_INFINITY;
        for (int t = stocks.stages - 1; t >= 0; t--) {
            ration = Math.min(ration, slack[stocks.stockRow(t, plant)] / (2 * (t + 1)));
            double asked = stocks.span(t) * wanted[stocks.period(t)][plant];
            taken[t] = Math.min(asked, ration);
            wanted[stocks.period(t)][plant] = asked > 0 ? taken[t] / asked : 1;
        }
        double gone = 0;
        for (int t = 0; t < stocks.stages; t++) {
            gone += taken[t];
            slack[stocks.stockRow(t, plant)] -= gone;
        }
    }

    /** Given the flows, puts the market's multiplier half way to where some ϖ would reach 0. */
    private static void complete(Sale sale, double[] slack) {
        double level = Double.POSITIVE_INFINITY;
        slack[sale.demandRow()] = 1;
        for (int r = 0; r < sale.size; r++) {
            double multiplier = sale.opening[r];
            for (int k = 0; k < sale.size; k++) {
                multiplier += sale.slope[r][k] * slack[sale.flowRow(k)];
            }
            slack[sale.multiplierRow(r)] = multiplier;
            slack[sale.demandRow()] -= slack[sale.flowRow(r)];
            level = Math.min(level, multiplier / -sale.slope[r][sale.size] / 2);
        }
        slack[sale.levelRow()] = level;
        for (int r = 0; r < sale.size; r++) {
            slack[sale.multiplierRow(r)] += sale.slope[r][sale.size] * level;
        }
    }
}
