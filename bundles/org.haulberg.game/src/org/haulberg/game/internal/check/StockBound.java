package org.haulberg.game.internal.check;

import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.game.Plants;
import org.haulberg.game.solver.ShadowPrices;

/**
 * Adds up the bound on the shipper's NPV that follows from pricing the stock balances and the fleets. Whatever the
 * prices, each market, plant and fleet then does its best alone, and no plan earns more than the sum.
 */
public final class StockBound {
    private double sum;
    private double magnitude;

    private StockBound() {}

    /** The bound, given each market's best at the prices; infinite if the prices are too large to add up. */
    public static double of(Game game, ShadowPrices prices, double[] marketTerms) {
        StockBound bound = new StockBound();
        for (double term : marketTerms) {
            bound.add(term);
        }
        for (int plant = 0; plant < game.plants().count(); plant++) {
            bound.addPlant(game, prices, plant);
        }
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            for (int period = 0; period < game.periods().count(); period++) {
                double fleet = game.carriers().fleet(carrier, period);
                bound.add(fleet < Double.POSITIVE_INFINITY ? fleet * prices.fleetValue(carrier, period) : 0);
            }
        }
        // Huge prices cancel, and what rounding then leaves must not pass for a low bound.
        double total = bound.sum + Math.ulp(1.0) * (bound.magnitude - Math.abs(bound.sum));
        return Double.isFinite(total) ? total : Double.POSITIVE_INFINITY;
    }

    private void addPlant(Game game, ShadowPrices prices, int plant) {
        Plants plants = game.plants();
        Periods periods = game.periods();
        int last = periods.count() - 1;
        double most = plants.initialStock(plant);
        add(prices.stockValue(plant, 0) * most);
        for (int period = 0; period <= last; period++) {
            double value = prices.stockValue(plant, period);
            double weight = periods.weight(period);
            double capacity = plants.capacity(plant, period);
            most += periods.span(period) * capacity;
            add(capacity * Math.max(0, periods.span(period) * value - weight * plants.productionCost(plant, period)));
            double next = period == last ? 0 : prices.stockValue(plant, period + 1);
            double keeping = next - value - weight * plants.holdingCost(plant, period);
            add(keeping * (keeping > 0 ? most : period == last ? plants.closingStock(plant) : 0));
        }
    }

    private void add(double term) {
        sum += term;
        magnitude += Math.abs(term);
    }
}
