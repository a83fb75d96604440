package org.haulberg.game.solver;

import org.haulberg.game.Game;

/** What a little more stock or capacity would add to the shipper's NPV. */
public final class ShadowPrices {
    private final Game game;
    private final double[][] stock;

    /** Copies the present values of a unit of stock, by plant and period. */
    public ShadowPrices(Game game, double[][] stockValues) {
        this.game = game;
        stock = new double[game.plants().count()][game.periods().count()];
        for (int plant = 0; plant < stock.length; plant++) {
            System.arraycopy(stockValues[plant], 0, stock[plant], 0, stock[plant].length);
        }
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
