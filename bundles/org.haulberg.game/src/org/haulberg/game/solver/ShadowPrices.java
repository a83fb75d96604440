package org.haulberg.game.solver;

import org.haulberg.game.Game;

/** What a little more stock, capacity or fleet would add to the shipper's NPV. */
public final class ShadowPrices {
    private final Game game;
    private final double[][] stock;
    /** Null if no fleet has a value. */
    private final double[][] fleet;

    /** Copies the present values of a unit of stock, by plant and period. */
    public ShadowPrices(Game game, double[][] stockValues) {
        this.game = game;
        stock = copy(stockValues, game.plants().count());
        fleet = null;
    }

    /** Copies the present values of a unit of stock, by plant and period, and of fleet, by carrier and period. */
    public ShadowPrices(Game game, double[][] stockValues, double[][] fleetValues) {
        this.game = game;
        stock = copy(stockValues, game.plants().count());
        fleet = copy(fleetValues, game.carriers().count());
    }

    private double[][] copy(double[][] values, int rows) {
        double[][] copy = new double[rows][game.periods().count()];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(values[row], 0, copy[row], 0, copy[row].length);
        }
        return copy;
    }

    /** The present value of one more unit of a carrier's fleet during a period (ν); 0 without a fleet limit. */
    public double fleetValue(int carrier, int period) {
        boolean limited = game.carriers().fleet(carrier, period) < Double.POSITIVE_INFINITY;
        return fleet != null && limited ? Math.max(0, fleet[carrier][period]) : 0;
    }

    /** The present value of one more unit in stock during a period (σ); negative when stock is a burden. */
    public double stockValue(int plant, int period) {
        return stock[plant][period];
    }

    /** The present value of one more unit of capacity during a period; 0 where capacity is to spare. */
    public double capacityValue(int plant, int period) {
        double worth = game.periods().span(period) * stock[plant][period];
        double cost = game.periods().weight(period) * game.plants().productionCost(plant, period);
        return worth - cost > 1e-9 * worth ? Math.max(0, worth - cost) : 0;
    }
}
