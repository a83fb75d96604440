package org.haulberg.fit.internal;

import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.numbers.CurrencyMark;

/**
 * The units that the header of an amount of money states, as in "Freight (USD)" and "Rate (EUR/t)". Each is empty if
 * it is not stated.
 */
public record StatedUnits(String money, String quantity) {
    /** The units of a header. A currency that the cells show comes before the header's. */
    public static StatedUnits of(String header, Optional<CurrencyMark> shown) {
        String bracketed = Names.bracketed(header);
        String[] parts = (bracketed.isEmpty() ? header.replace('_', ' ') : bracketed).split("(?i)/|\\bper\\b", 2);
        Optional<String> named =
                CurrencyMark.in(parts[0]).map(mark -> bracketed.isEmpty() ? mark.text() : parts[0].strip());
        return new StatedUnits(
                shown.map(CurrencyMark::text).or(() -> named).orElse(""),
                parts.length > 1 && !parts[1].strip().equalsIgnoreCase("unit") ? parts[1].strip() : "");
    }

    /** Whether both units name a currency, and not the same. */
    public static boolean areOtherCurrencies(String one, String other) {
        return CurrencyMark.in(one)
                .flatMap(mark -> CurrencyMark.in(other).filter(second -> !second.agreesWith(mark)))
                .isPresent();
    }
}
