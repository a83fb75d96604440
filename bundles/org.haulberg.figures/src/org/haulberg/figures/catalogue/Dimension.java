package org.haulberg.figures.catalogue;

import java.util.function.Function;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;

/** What a figure measures, which decides its unit, its format and how it adds up over a table's rows. */
public enum Dimension {
    /** An amount of money. */
    MONEY(Units::money, Format.AMOUNT, Aggregation.SUM),
    /** Money for a unit of goods. */
    PRICE(Units::price, Format.PRICE, Aggregation.NONE),
    /** An amount of goods. */
    QUANTITY(Units::quantity, Format.AMOUNT, Aggregation.SUM),
    /** Goods per unit of time. */
    FLOW(Units::flow, Format.AMOUNT, Aggregation.SUM_WITHIN_PERIOD),
    /** Money for a unit of capacity or fleet. */
    MONEY_PER_FLOW(Units::moneyPerFlow, Format.PRICE, Aggregation.NONE),
    /** A fraction of a whole. */
    SHARE(units -> "", Format.SHARE, Aggregation.NONE),
    /** A number of things. */
    COUNT(units -> "", Format.AMOUNT, Aggregation.NONE),
    /** A relative distance, which is small. */
    RATIO(units -> "", Format.RATIO, Aggregation.NONE);

    private final Function<Units, String> unit;
    private final Format format;
    private final Aggregation aggregation;

    Dimension(Function<Units, String> unit, Format format, Aggregation aggregation) {
        this.unit = unit;
        this.format = format;
        this.aggregation = aggregation;
    }

    /** The unit in a scenario's own words; empty if it names none. */
    public String unit(Units units) {
        return unit.apply(units);
    }

    Format format() {
        return format;
    }

    Aggregation aggregation() {
        return aggregation;
    }
}
