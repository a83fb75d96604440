package org.haulberg.game.internal.tender;

import org.haulberg.game.DemandCurve;
import org.haulberg.game.Markets;

/** The verifier's own reading of a market's demand curve in one period. */
record Revenue(DemandCurve curve, double potential, double price, double sensitivity, double elasticity) {
    static Revenue of(Markets markets, int market, int period) {
        return new Revenue(
                markets.curve(market),
                markets.potentialDemand(market, period),
                markets.price(market, period),
                markets.priceSensitivity(market),
                markets.elasticity(market));
    }

    double leastDemand() {
        return curve == DemandCurve.FIXED_QUANTITY ? potential : 0;
    }

    /** The most that the market buys, given the most that all plants can supply. */
    double mostDemand(double supply) {
        return curve == DemandCurve.CONSTANT_ELASTICITY && potential > 0 ? supply : potential;
    }

    double at(double demand) {
        return switch (curve) {
            case LINEAR -> demand * (potential - demand) / sensitivity;
            case CONSTANT_ELASTICITY ->
                demand > 0 && potential > 0 ? price * potential * Math.pow(demand / potential, 1 - 1 / elasticity) : 0;
            case FIXED_PRICE, FIXED_QUANTITY -> price * demand;
        };
    }

    /** The most that revenue exceeds a cost for each unit, which is infinite where nothing can be delivered. */
    double bestProfit(double cost, double supply) {
        double wish = switch (curve) {
            case LINEAR -> (potential - sensitivity * cost) / 2;
            case CONSTANT_ELASTICITY ->
                cost > 0 && potential > 0
                        ? potential * Math.pow(price * (1 - 1 / elasticity) / cost, elasticity)
                        : Double.POSITIVE_INFINITY;
            case FIXED_PRICE, FIXED_QUANTITY -> price > cost ? potential : 0;
        };
        double demand = Math.max(leastDemand(), Math.min(mostDemand(supply), wish));
        return demand == 0 ? 0 : at(demand) - cost * demand;
    }
}
