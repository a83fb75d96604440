package org.haulberg.game;

import java.util.List;
import java.util.Map;

/** The markets. Under the paper's rule every {@link #curve} is linear. */
public final class Markets extends Indexed {
    /** A market while it is collected. */
    static final class Draft {
        final PeriodValues price = new PeriodValues(Double.NaN);
        int node;
        double[] potentialDemand;
        double priceSensitivity = Double.NaN;
        DemandCurve curve = DemandCurve.LINEAR;
        double elasticity = Double.NaN;
    }

    private record Row(
            int node,
            DemandCurve curve,
            double priceSensitivity,
            double elasticity,
            double[] potentialDemand,
            PeriodValues price) {}

    private final Row[] rows;

    Markets(Map<String, Integer> indices, List<Draft> drafts, MarketRule rule) {
        super(indices);
        rows = new Row[drafts.size()];
        for (int market = 0; market < rows.length; market++) {
            Draft draft = drafts.get(market);
            rows[market] = new Row(
                    draft.node,
                    rule == MarketRule.TENDER ? draft.curve : DemandCurve.LINEAR,
                    draft.priceSensitivity,
                    draft.elasticity,
                    draft.potentialDemand.clone(),
                    draft.price.copy());
            requireComplete(market);
        }
    }

    private void requireComplete(int market) {
        Row row = rows[market];
        boolean elastic = row.curve() == DemandCurve.CONSTANT_ELASTICITY;
        require(market, row.curve() != DemandCurve.LINEAR || row.priceSensitivity() > 0, "a price sensitivity");
        require(market, !elastic || row.elasticity() > 1, "an elasticity above 1");
        for (int period = 0; period < row.potentialDemand().length; period++) {
            double price = row.price().get(period);
            require(market, !elastic || price > 0, "a price above 0 in every period");
            require(market, row.curve() != DemandCurve.FIXED_PRICE || price >= 0, "a price in every period");
        }
    }

    private void require(int market, boolean holds, String needed) {
        if (!holds) {
            throw new IllegalArgumentException("Market " + id(market) + " has a "
                    + curve(market).key() + " demand curve, which needs " + needed + ".");
        }
    }

    /** The node at which a market lies. */
    public int node(int market) {
        return rows[market].node();
    }

    /** How a market's demand answers its price. */
    public DemandCurve curve(int market) {
        return rows[market].curve();
    }

    /** The demand lost for each unit of price (α) on a linear curve; NaN if the market was given none. */
    public double priceSensitivity(int market) {
        return rows[market].priceSensitivity();
    }

    /** The elasticity of a constant-elasticity curve; NaN if the market was given none. */
    public double elasticity(int market) {
        return rows[market].elasticity();
    }

    /** D: the demand at a price of 0 on a linear curve, and at the market's {@link #price} on any other. */
    public double potentialDemand(int market, int period) {
        return rows[market].potentialDemand()[period];
    }

    /** The given price, which a linear curve ignores; 0 if there is none. */
    public double price(int market, int period) {
        double price = rows[market].price().get(period);
        return Double.isNaN(price) ? 0 : price;
    }

    /** The price at which a market buys the given demand; infinite for none on a constant-elasticity curve. */
    public double priceFor(int market, int period, double demand) {
        double potential = potentialDemand(market, period);
        return switch (curve(market)) {
            case LINEAR -> (potential - demand) / priceSensitivity(market);
            case CONSTANT_ELASTICITY ->
                demand > 0
                        ? price(market, period) * Math.pow(potential / demand, 1 / elasticity(market))
                        : Double.POSITIVE_INFINITY;
            case FIXED_PRICE, FIXED_QUANTITY -> price(market, period);
        };
    }
}
