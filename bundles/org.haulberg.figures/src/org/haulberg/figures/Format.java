package org.haulberg.figures;

import java.util.function.DoubleFunction;

/** How a kind of number is shown to people. Files get all digits instead. */
public enum Format {
    /** Money or goods. In a column, all have the same decimals. */
    AMOUNT,
    /** Money for a unit of goods: as an amount, but to the cent from 1 up. */
    PRICE,
    /** Amounts in different units, each rounded on its own. */
    MIXED,
    /** An amount with its sign. */
    CHANGE,
    /** A fraction, as a percentage. */
    SHARE,
    /** A fraction, as a percentage with its sign. */
    SHARE_CHANGE,
    /** A gap or a residual. */
    RATIO,
    /** A number that the user typed, with all its digits. */
    EXACT;

    /** A number below this share of its column's largest is a solver's rounding. */
    private static final double DUST = 1e-6;

    /** A number that stands alone. */
    public String text(double value) {
        return switch (this) {
            case AMOUNT, MIXED -> Numbers.amount(value);
            case PRICE -> Math.abs(value) >= 1 ? Numbers.fixed(value, 2) : Numbers.amount(value);
            case CHANGE -> Numbers.change(value);
            case SHARE -> Numbers.percent(value);
            case SHARE_CHANGE -> Numbers.percentChange(value);
            case RATIO -> Numbers.ratio(value);
            case EXACT -> Numbers.significant(value, 12);
        };
    }

    /** Writes the numbers of a column so that they line up, given all of them or a sample. */
    public DoubleFunction<String> column(double... sample) {
        double largest = Numbers.largest(sample);
        if (this != AMOUNT && this != PRICE || largest >= 1e18) {
            return this::text;
        }
        boolean whole = this == AMOUNT;
        for (double value : sample) {
            whole &= !Double.isFinite(value) || value == Math.rint(value);
        }
        boolean allWhole = whole;
        int decimals = this == PRICE ? Math.max(2, Numbers.decimalsFor(largest) - 1) : Numbers.decimalsFor(largest);
        double least = 0.5 * Math.pow(10, -decimals);
        return value -> Math.abs(value) < least && Math.abs(value) > DUST * largest
                ? Numbers.significant(value, 2)
                : Numbers.fixed(value, allWhole && value == Math.rint(value) ? 0 : decimals);
    }
}
