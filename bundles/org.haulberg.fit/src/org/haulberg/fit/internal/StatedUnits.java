package org.haulberg.fit.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.numbers.CurrencyMark;

/**
 * The units that the header of an amount of money states, as in "Freight (USD)" and "Rate (EUR/t)". Each is empty if
 * it is not stated.
 */
public record StatedUnits(String money, String quantity) {
    private static final Map<String, String> SYMBOLS = Stream.of(
                    "kg kgs kilogram kilograms",
                    "t tonne tonnes tonnen toneladas",
                    "lb lbs pound pounds",
                    "ton tons",
                    "cwt",
                    "100kg",
                    "pallet pallets",
                    "load loads")
            .map(names -> names.split(" "))
            .flatMap(names -> Stream.of(names).map(name -> Map.entry(name, names[0])))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** How many of the second unit make one of the first. A ton is of no certain size. */
    private static final Map<List<String>, Double> SIZES = Map.of(
            List.of("t", "kg"),
            1000.0,
            List.of("100kg", "kg"),
            100.0,
            List.of("t", "100kg"),
            10.0,
            List.of("cwt", "lb"),
            100.0);

    /** How many of one unit make one of another, as 1000 for kg and t; NaN unless that is certain. */
    public static double count(String parts, String whole) {
        return parts.equalsIgnoreCase(whole)
                ? 1
                : SIZES.getOrDefault(List.of(whole, parts), 1 / SIZES.getOrDefault(List.of(parts, whole), Double.NaN));
    }

    /** The symbol of a usual unit of quantity, such as kg for Kilograms. Any other unit stays as it is. */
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

    /** Whether a word is a usual unit of quantity. */
    static boolean isUnit(String word) {
        return SYMBOLS.containsKey(Names.key(word));
    }
}
