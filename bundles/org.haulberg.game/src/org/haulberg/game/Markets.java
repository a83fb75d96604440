package org.haulberg.game;

import java.util.List;
import java.util.Map;

/** The markets. Each buys {@code potentialDemand - priceSensitivity * price}. */
public final class Markets extends Indexed {
    /** A market as it was added; the array has one value a period. */
    record Row(int node, double priceSensitivity, double[] potentialDemand) {}

    private final Row[] rows;

    Markets(Map<String, Integer> indices, List<Row> rows) {
        super(indices);
        this.rows = new Row[rows.size()];
        for (int market = 0; market < this.rows.length; market++) {
            Row row = rows.get(market);
            this.rows[market] = new Row(
                    row.node(), row.priceSensitivity(), row.potentialDemand().clone());
        }
    }

    /** The node at which a market lies. */
    public int node(int market) {
        return rows[market].node();
    }

    /** The demand lost for each unit of price (α). */
    public double priceSensitivity(int market) {
        return rows[market].priceSensitivity();
    }

    /** The demand at a price of 0 (D). */
    public double potentialDemand(int market, int period) {
        return rows[market].potentialDemand()[period];
    }
}
