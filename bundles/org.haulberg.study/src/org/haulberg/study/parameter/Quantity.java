package org.haulberg.study.parameter;

/** A numeric column of the scenario's tables, which a study can vary. */
public enum Quantity {
    /** α. */
    PRICE_SENSITIVITY("markets", "price_sensitivity", "Market price sensitivity", false),
    /** D. */
    POTENTIAL_DEMAND("markets", "potential_demand", "Potential demand", true),
    /** The most that a plant can make. */
    CAPACITY("plants", "capacity", "Capacity", true),
    /** θ. */
    PRODUCTION_COST("plants", "production_cost", "Production cost", true),
    /** ψ. */
    HOLDING_COST("plants", "holding_cost", "Holding cost", true),
    /** The stock before the first period. */
    INITIAL_STOCK("plants", "initial_stock", "Initial stock", false),
    /** The least stock after the last period. */
    CLOSING_STOCK("plants", "closing_stock", "Closing stock", false),
    /** γ. */
    OWN_PRICE_SENSITIVITY("carriers", "own_price_sensitivity", "Own price sensitivity", false),
    /** What a carrier's arc costs are multiplied by, where it has no tariff. */
    COST_FACTOR("carriers", "cost_factor", "Cost factor", false),
    /** β, of a carrier and a rival. */
    CROSS_PRICE_SENSITIVITY("rivalry", "cross_price_sensitivity", "Cross price sensitivity", false),
    /** An arc's cost, with every carrier's tariff on it. */
    ARC_COST("arcs", "cost", "Arc cost", true),
    /** What one carrier pays on one arc. */
    CARRIER_ARC_COST("arc_costs", "cost", "Carrier's arc cost", true),
    /** ρ. */
    DISCOUNT_RATE("horizon", "discount_rate", "Discount rate", false),
    /** When the horizon starts. */
    START("horizon", "start", "Start of the horizon", false),
    /** When the horizon ends. */
    END("horizon", "end", "End of the horizon", false),
    /** The length of a period. */
    STEP("horizon", "step", "Length of a period", false);

    private final String table;
    private final String column;
    private final String label;
    private final boolean periodic;

    Quantity(String table, String column, String label, boolean periodic) {
        this.table = table;
        this.column = column;
        this.label = label;
        this.periodic = periodic;
    }

    /** The table's name. */
    public String table() {
        return table;
    }

    /** The column's name. */
    public String column() {
        return column;
    }

    /** The name in words. */
    public String label() {
        return label;
    }

    /** Whether the value can differ from period to period. */
    public boolean periodic() {
        return periodic;
    }
}
