package org.haulberg.figures.explain;

import java.util.Optional;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Game;
import org.haulberg.game.ResponsePath;
import org.haulberg.game.result.Result;

/**
 * What selling one more unit in a market would change, once the carriers have answered. Amounts are in the money of
 * that period.
 *
 * @param revenue the marginal revenue, which is below the price because the price falls for all units
 * @param freight the rise in the freight bill
 * @param shares how much of the unit each plant would ship; the shares add up to 1
 */
record MarginalSale(double revenue, double freight, double[] shares) {
    /** A demand this near to a kink, as a share of the potential demand, counts as on it. */
    private static final double NEAR = 1e-7;

    /** Returns the margin, unless the market is out of reach or already buys its potential demand. */
    static Optional<MarginalSale> of(Result result, int market, int period) {
        return along(new CarrierResponse(result.game()).path(), result, market, period);
    }

    static Optional<MarginalSale> along(ResponsePath path, Result result, int market, int period) {
        Game game = result.game();
        double demand = result.equilibrium().demand(market, period);
        double beyond = demand + NEAR * game.markets().potentialDemand(market, period);
        double[] slopes = new double[game.plants().count()];
        path.start(market, period);
        while (path.next()) {
            slopes[path.plant()] += path.slopeChange();
            if (path.demandSlope() > 0 && path.demand() + path.length() * path.demandSlope() > beyond) {
                double into = Math.max(0, (demand - path.demand()) / path.demandSlope());
                for (int plant = 0; plant < slopes.length; plant++) {
                    slopes[plant] /= path.demandSlope();
                }
                double revenue = result.equilibrium().price(market, period)
                        - demand / game.markets().priceSensitivity(market);
                return Optional.of(new MarginalSale(
                        revenue, (path.billSlope() + 2 * path.billCurvature() * into) / path.demandSlope(), slopes));
            }
        }
        return Optional.empty();
    }

    /** Tells whether the carriers would take some of the unit from {@code plant}. */
    boolean drawsOn(int plant) {
        return shares[plant] > 1e-6;
    }
}
