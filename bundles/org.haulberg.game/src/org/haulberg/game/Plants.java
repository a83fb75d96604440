package org.haulberg.game;

import java.util.List;
import java.util.Map;

/** The shipper's plants. */
public final class Plants extends Indexed {
    /** A plant as it was added; the arrays have one value a period. */
    record Row(
            int node,
            double[] capacity,
            double[] productionCost,
            double[] holdingCost,
            double initialStock,
            double closingStock) {
        Row copy() {
            return new Row(
                    node, capacity.clone(), productionCost.clone(), holdingCost.clone(), initialStock, closingStock);
        }
    }

    private final Row[] rows;

    Plants(Map<String, Integer> indices, List<Row> rows) {
        super(indices);
        this.rows = new Row[rows.size()];
        for (int plant = 0; plant < this.rows.length; plant++) {
            this.rows[plant] = rows.get(plant).copy();
        }
    }

    /** The node at which a plant stands. */
    public int node(int plant) {
        return rows[plant].node();
    }

    /** The highest production rate. */
    public double capacity(int plant, int period) {
        return rows[plant].capacity()[period];
    }

    /** The cost of making a unit (θ). */
    public double productionCost(int plant, int period) {
        return rows[plant].productionCost()[period];
    }

    /** The cost rate of a unit in stock at the end of a period (ψ). */
    public double holdingCost(int plant, int period) {
        return rows[plant].holdingCost()[period];
    }

    /** The stock before the first period. */
    public double initialStock(int plant) {
        return rows[plant].initialStock();
    }

    /** The least stock after the last period. */
    public double closingStock(int plant) {
        return rows[plant].closingStock();
    }
}
