package org.haulberg.report.map.flow;

/** What the colour of a market shows. */
public enum MarketColour {
    /** Nothing. */
    NONE("Nothing"),
    /** Its price. */
    PRICE("Price"),
    /** How its price differs from the baseline's. */
    PRICE_CHANGE("Change in price"),
    /** How its purchases differ from the baseline's. */
    SALES_CHANGE("Change in sales");

    private final String label;

    MarketColour(String label) {
        this.label = label;
    }

    /** The words for it in a legend. */
    public String label() {
        return label;
    }

    /** Whether it compares two results. */
    public boolean isChange() {
        return this == PRICE_CHANGE || this == SALES_CHANGE;
    }
}
