package org.haulberg.solver.certified.internal.problem;

import org.haulberg.game.Game;

/** Typical sizes in a game. Every tolerance and step is relative to them, so that units do not matter. */
public final class Scales {
    private final double[] response;
    private final double[] stockValue;
    private final double horizonDemand;
    private final int plants;

    Scales(Game game) {
        plants = game.plants().count();
        double ownSensitivity = 0;
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            ownSensitivity += game.carriers().ownPriceSensitivity(carrier);
        }
        response = new double[game.periods().count()];
        stockValue = new double[response.length];
        double demand = 0;
        double sensitivity = 0;
        double[] potential = new double[response.length];
        for (int market = 0; market < game.markets().count(); market++) {
            sensitivity += 1 / (1 / game.markets().priceSensitivity(market) + 1 / ownSensitivity);
            for (int period = 0; period < response.length; period++) {
                potential[period] += game.markets().potentialDemand(market, period);
            }
        }
        double peak = 0;
        for (int period = 0; period < response.length; period++) {
            demand += game.periods().span(period) * potential[period];
            peak = Math.max(peak, potential[period]);
        }
        horizonDemand = demand;
        double price = (peak > 0 ? peak : 1) / sensitivity;
        for (int period = 0; period < response.length; period++) {
            double span = game.periods().span(period) > 0 ? game.periods().span(period) : 1;
            double weight = game.periods().weight(period);
            response[period] = span * span * sensitivity / (2 * weight * plants);
            stockValue[period] = weight * price / span;
        }
    }

    /** About how much less a plant ships in a period for each unit by which the value of its stock rises. */
    public double response(int period) {
        return response[period];
    }

    /** About the value of stock at which the markets stop buying. */
    public double stockValue(int period) {
        return stockValue[period];
    }

    /** About what a plant ships in a period when its goods are free. */
    public double quantity(int period) {
        return response[period] * stockValue[period];
    }

    /** About the present value of a period's sales. */
    public double money(int period) {
        return plants * quantity(period) * stockValue[period];
    }

    double horizonDemand() {
        return horizonDemand;
    }
}
