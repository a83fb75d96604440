package org.haulberg.study.run;

import java.util.List;

/** What variants are compared by, besides NPV. Flows are means over the periods; prices are weighted by volume. */
public enum Measure {
    /** A market's price. */
    PRICES("Price", "market"),
    /** What a market buys. */
    DEMAND("Demand", "market"),
    /** What a plant makes. */
    PRODUCTION("Production", "plant"),
    /** A carrier's rate on a lane. */
    RATES("Rate", "plant", "market", "carrier"),
    /** What a carrier hauls on a lane. */
    VOLUMES("Volume", "plant", "market", "carrier"),
    /** What all carriers haul on an arc, in both directions. */
    FLOWS("Flow", "arc"),
    /** What one carrier hauls on an arc, in both directions. */
    CARRIER_FLOWS("Flow", "arc", "carrier");

    private final String label;
    private final List<String> ids;

    Measure(String label, String... ids) {
        this.label = label;
        this.ids = List.of(ids);
    }

    /** One figure of a run: a measure, and the ids of what is measured. */
    public record Figure(Measure measure, List<String> ids) {}

    /** The figure for these ids. */
    public Figure of(String... elements) {
        return new Figure(this, List.of(elements));
    }

    /** The name of one figure. */
    public String label() {
        return label;
    }

    /** What a figure's ids name. */
    public List<String> ids() {
        return ids;
    }

    /** Whether this is money for a unit, which has no value where nothing is traded; a flow is 0 there. */
    public boolean isPrice() {
        return this == PRICES || this == RATES;
    }
}
