package org.haulberg.game;

import java.util.Locale;

/** How much a market buys at a price p, given its potential demand D. */
public enum DemandCurve {
    /** {@code D - priceSensitivity * p}, between 0 and D. */
    LINEAR,
    /** {@code D * (p / price)^-elasticity}, which may be above D. */
    CONSTANT_ELASTICITY,
    /** Anything up to D, at the market's price. */
    FIXED_PRICE,
    /** Exactly D, at the market's price. */
    FIXED_QUANTITY;

    /** The word used in files, such as {@code fixed-price}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
