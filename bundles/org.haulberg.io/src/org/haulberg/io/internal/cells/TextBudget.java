package org.haulberg.io.internal.cells;

import java.util.function.Supplier;

/** Limits the text that one reading keeps. The limits on counts alone would let long ids exhaust memory. */
public final class TextBudget {
    private long left = 64_000_000;

    /** Counts a text that is kept, and returns it. */
    public String spend(String text, Supplier<Place> place) throws LimitException {
        left -= text.length();
        if (left < 0) {
            throw new LimitException(place.get()
                    .error("the ids and names have more than 64 million characters in all, which is the limit"));
        }
        return text;
    }
}
