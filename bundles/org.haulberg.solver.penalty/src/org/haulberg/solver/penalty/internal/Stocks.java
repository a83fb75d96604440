package org.haulberg.solver.penalty.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.game.Game;

/**
 * The plants' part of the single-level model. The stocks are the variables, and balance (25) gives production from them
 * and the shipments. The rows are stock above its floor, production above 0 and production below capacity, for each
 * plant and stage; a stage is a period that moves stock. Goods are in units of the busiest period's potential demand.
 */
final class Stocks {
    /** Capacity that every plant is lent, so that one which can ship nothing still has an interior. */
    static final double LENT = 1e-11;

    final int plants;
    final int stages;
    final double unit;
    private final Game game;
    private final List<Sale> sales;
    private final int[] periods;
    private final int[] stageOf;
    private final int firstVariable;
    private final int firstRow;

    Stocks(Game game, List<Sale> sales, int firstVariable, int firstRow) {
        this.game = game;
        this.sales = sales;
        this.firstVariable = firstVariable;
        this.firstRow = firstRow;
        plants = game.plants().count();
        periods = IntStream.range(0, game.periods().count())
                .filter(z -> game.periods().span(z) > 0)
                .toArray();
        stages = periods.length;
        stageOf = new int[game.periods().count()];
        double[] wanted = new double[game.periods().count()];
        sales.forEach(sale -> wanted[sale.period] += sale.potential);
        double most = 0;
        for (int z = 0; z < stageOf.length; z++) {
            stageOf[z] = (z == 0 ? -1 : stageOf[z - 1]) + (game.periods().span(z) > 0 ? 1 : 0);
            most = Math.max(most, wanted[z]);
        }
        for (int i = 0; i < plants && sales.isEmpty(); i++) {
            most = Math.max(
                    most, Math.max(game.plants().initialStock(i), game.plants().closingStock(i)));
        }
        unit = most > 0 ? most : 1;
    }

    int period(int stage) {
        return periods[stage];
    }

    /** The last stage up to a period, or −1. */
    int stage(int period) {
        return stageOf[period];
    }

    double span(int stage) {
        return game.periods().span(periods[stage]);
    }

    int variable(int stage, int plant) {
        return firstVariable + stage * plants + plant;
    }

    int stockRow(int stage, int plant) {
        return firstRow + 3 * (stage * plants + plant);
    }

    int productionRow(int stage, int plant) {
        return stockRow(stage, plant) + 1;
    }

    int capacityRow(int stage, int plant) {
        return stockRow(stage, plant) + 2;
    }

    /** The least stock allowed after a stage, in the scenario's unit. */
    double floor(int stage, int plant) {
        return stage == stages - 1 ? game.plants().closingStock(plant) : 0;
    }

    /** The capacity, cut down to what could ever be of use so that a huge one does not upset the scaling. */
    double capacity(int stage, int plant) {
        double useful = game.plants().closingStock(plant) / unit;
        for (int t = stage; t < stages; t++) {
            useful += span(t);
        }
        return Math.min(game.plants().capacity(plant, periods[stage]) / unit, 2 * useful / span(stage)) + LENT;
    }

    /** Each plant's shipments by period, given the flow rows or their changes. */
    double[][] shipments(double[] rows) {
        double[][] shipped = new double[game.periods().count()][plants];
        for (Sale sale : sales) {
            for (int r = 0; r < sale.size; r++) {
                shipped[sale.period][sale.routes.get(r).plant()] += sale.potential / unit * rows[sale.flowRow(r)];
            }
        }
        return shipped;
    }

    /** Writes how the plants' rows change with a step; {@code change} holds the sales' rows already. */
    void rows(double[] step, double[] change) {
        double[][] shipped = shipments(change);
        for (int t = 0; t < stages; t++) {
            for (int i = 0; i < plants; i++) {
                double stock = step[variable(t, i)];
                double made = shipped[periods[t]][i] + (stock - (t == 0 ? 0 : step[variable(t - 1, i)])) / span(t);
                change[stockRow(t, i)] = stock;
                change[productionRow(t, i)] = made;
                change[capacityRow(t, i)] = -made;
            }
        }
    }

    /** Adds the gradient of {@code Σ price·row} over the plants' rows. */
    void addRowGradient(double[] price, double[] gradient) {
        double[][] made = new double[game.periods().count()][plants];
        for (int t = 0; t < stages; t++) {
            for (int i = 0; i < plants; i++) {
                double net = price[productionRow(t, i)] - price[capacityRow(t, i)];
                made[periods[t]][i] = net;
                gradient[variable(t, i)] += price[stockRow(t, i)] + net / span(t);
                if (t > 0) {
                    gradient[variable(t - 1, i)] -= net / span(t);
                }
            }
        }
        for (Sale sale : sales) {
            for (int r = 0; r < sale.size; r++) {
                gradient[sale.firstVariable + r] += sale.potential
                        / unit
                        * made[sale.period][sale.routes.get(r).plant()];
            }
        }
    }

    /** Adds {@code factor} times the present cost of a unit of each stock and production row. */
    void addCosts(double factor, double[] price) {
        for (int z = 0; z < stageOf.length; z++) {
            double worth = factor * unit * game.periods().weight(z);
            for (int i = 0; i < plants && stageOf[z] >= 0; i++) {
                price[stockRow(stageOf[z], i)] += worth * game.plants().holdingCost(i, z);
                if (game.periods().span(z) > 0) {
                    price[productionRow(stageOf[z], i)] += worth * game.plants().productionCost(i, z);
                }
            }
        }
    }
}
