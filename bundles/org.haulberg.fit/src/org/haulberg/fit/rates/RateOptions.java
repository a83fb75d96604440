package org.haulberg.fit.rates;

import java.util.Optional;

/**
 * What a user can say about a rate card.
 *
 * @param carrier whose rates they are, if the card has no column for that
 * @param several which to take of several rates for one lane and carrier; by default they are refused
 * @param asCosts takes the figures for the carriers' costs, on which they bid, and not for their prices
 */
public record RateOptions(Optional<String> carrier, Optional<Several> several, boolean asCosts) {
    /** Quotes, one for each lane and carrier. */
    public static final RateOptions DEFAULT = new RateOptions(Optional.empty(), Optional.empty(), false);

    /** What to make of several rates. */
    public enum Several {
        LOWEST,
        HIGHEST,
        MEAN
    }
}
