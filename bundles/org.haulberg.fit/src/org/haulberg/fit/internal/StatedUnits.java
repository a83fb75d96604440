package org.haulberg.fit.internal;

import java.util.Map;
import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.numbers.CurrencyMark;

/**
 * The units that the header of an amount of money states, as in "Freight (USD)" and "Rate (EUR/t)". Each is empty if
 * it is not stated.
 */
public record StatedUnits(String money, String quantity) {
    private static final Map<String, String> SYMBOLS = Map.of(
            "kg",
            "kg",
            "kgs",
            "kg",
            "kilogram",
            "kg",
            "kilograms",
            "kg",
            "tonne",
            "t",
            "tonnes",
            "t",
            "tonnen",
            "t",
            "lb",
            "lb",
            "lbs",
            "lb",
            "pounds",
            "lb");

    /** The symbol of a usual unit of weight, such as kg for Kilograms. Any other unit stays as it is. */
    public static String symbol(String unit) {
        return SYMBOLS.getOrDefault(Names.key(unit), unit);
    }

    /** The unit that the header of a quantity states, as in "Weight (kg)" and "Tonnes". */
    public static String ofQuantity(String header) {
        String bracketed = Names.bracketed(header);
        return bracketed.isEmpty() ? SYMBOLS.getOrDefault(Names.key(header.replaceFirst(".*[ _]", "")), "") : bracketed;
    }

    /** The units of a header. A currency that the cells show comes before the header's. */
    public static StatedUnits of(String header, Optional<CurrencyMark> shown) {
        String bracketed = Names.bracketed(header);
        String[] parts = (bracketed.isEmpty() ? header.replace('_', ' ') : bracketed).split("(?i)/|\\bper\\b", 2);
        Optional<String> named =
                CurrencyMark.in(parts[0]).map(mark -> bracketed.isEmpty() ? mark.text() : parts[0].strip());
        return new StatedUnits(
                shown.map(CurrencyMark::text).or(() -> named).orElse(""),
                parts.length > 1 && !parts[1].strip().equalsIgnoreCase("unit") ? symbol(parts[1].strip()) : "");
    }

    /** Whether both units name a currency, and not the same. */
    public static boolean areOtherCurrencies(String one, String other) {
        return CurrencyMark.in(one)
                .flatMap(mark -> CurrencyMark.in(other).filter(second -> !second.agreesWith(mark)))
                .isPresent();
    }
}
