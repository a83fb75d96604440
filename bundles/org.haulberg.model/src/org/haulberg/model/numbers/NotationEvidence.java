package org.haulberg.model.numbers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Decides how to read numbers like 19,000 among those that a user pastes or types. As in an imported table, a number
 * that shows its decimal mark decides for all. Failing that the user's locale does, unless the size of the column's
 * other values speaks against it, or nothing speaks for it and it would make a decimal that ends in 0.
 */
public final class NotationEvidence {
    /** How far, as a factor, a value may lie outside its column's range and still be like the others. */
    private static final double ALIKE = 10;

    private final Notation local;
    private final Set<Notation> proved = EnumSet.noneOf(Notation.class);
    private final Set<Notation> suggested = EnumSet.noneOf(Notation.class);
    private String example;
    private boolean onlyPaddedDecimals = true;

    /** Starts without any numbers, for a user of the locale. */
    public NotationEvidence(Locale locale) {
        local = Notation.of(locale);
    }

    /**
     * Adds the texts that go into one column of numbers.
     *
     * @param present the values that the column has now; asked for only if a text has two readings
     */
    public void addColumn(List<String> texts, Supplier<DoubleStream> present) {
        var ambiguous = new ArrayList<Numeral>();
        DoubleStream.Builder certain = DoubleStream.builder();
        for (String text : texts) {
            Numeral numeral = Numeral.of(text);
            numeral.proves().ifPresent(proved::add);
            if (numeral.isAmbiguous()) {
                ambiguous.add(numeral);
                example = example == null ? text.strip() : example;
                onlyPaddedDecimals &= isPaddedDecimal(numeral);
            } else if (numeral.isNumber()) {
                certain.add(numeral.value(local));
            }
        }
        if (!ambiguous.isEmpty()) {
            DoubleSummaryStatistics sizes = DoubleStream.concat(certain.build(), present.get())
                    .map(Math::abs)
                    .filter(size -> size > 0)
                    .summaryStatistics();
            for (Numeral numeral : ambiguous) {
                boolean point = isAlike(numeral.withPoint(), sizes);
                if (point != isAlike(numeral.withComma(), sizes)) {
                    suggested.add(point ? Notation.DECIMAL_POINT : Notation.DECIMAL_COMMA);
                }
            }
        }
    }

    /** The first text with two readings. Without one, the notation does not matter. */
    public Optional<String> example() {
        return Optional.ofNullable(example);
    }

    /** The notation, or nothing if the user must be asked. */
    public Optional<Notation> decision() {
        boolean open = proved.size() > 1
                || proved.isEmpty() && (suggested.isEmpty() ? onlyPaddedDecimals : !suggested.equals(Set.of(local)));
        return open ? Optional.empty() : Optional.of(likeliest());
    }

    /** The notation to propose. */
    public Notation likeliest() {
        Set<Notation> best = proved.size() == 1 ? proved : suggested;
        return best.size() == 1 ? best.iterator().next() : local;
    }

    /** Whether the locale's reading is a decimal like 19.000 or 1.250, which few write with its zeros. */
    private boolean isPaddedDecimal(Numeral numeral) {
        double other = numeral.value(local == Notation.DECIMAL_POINT ? Notation.DECIMAL_COMMA : Notation.DECIMAL_POINT);
        return Math.abs(numeral.value(local)) < Math.abs(other) && other % 10 == 0;
    }

    private static boolean isAlike(double value, DoubleSummaryStatistics sizes) {
        return Math.abs(value) >= sizes.getMin() / ALIKE && Math.abs(value) <= sizes.getMax() * ALIKE;
    }
}
