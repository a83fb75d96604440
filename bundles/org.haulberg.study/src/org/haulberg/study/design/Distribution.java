package org.haulberg.study.design;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Erf;
import org.haulberg.study.parameter.Decimals;
import org.haulberg.study.parameter.Keywords;

/**
 * A probability distribution, written like {@code uniform(1, 5)}.
 *
 * @param shape     its family
 * @param arguments the numbers that {@link Shape#arguments} names
 */
public record Distribution(Shape shape, List<Double> arguments) {
    private static final Pattern SYNTAX = Pattern.compile("([A-Za-z_-]+)\\s*\\((.*)\\)");

    /** The families. */
    public enum Shape {
        /** Equally likely between two bounds. */
        UNIFORM("low", "high"),
        /** The bell curve; it has no bounds, so a wide one can give invalid draws. */
        NORMAL("mean", "deviation"),
        /** Always above 0. The mean and the standard deviation are of the number itself, not of its logarithm. */
        LOGNORMAL("mean", "deviation"),
        /** Between two bounds, and likeliest at the mode. */
        TRIANGULAR("low", "mode", "high");

        private final List<String> arguments;

        Shape(String... arguments) {
            this.arguments = List.of(arguments);
        }

        /** The names of the numbers in brackets. */
        public List<String> arguments() {
            return arguments;
        }

        /** Such as {@code uniform(low, high)}. */
        public String usage() {
            return Keywords.of(this) + "(" + String.join(", ", arguments) + ")";
        }
    }

    /** Refuses arguments that make no distribution. */
    public Distribution {
        arguments = List.copyOf(arguments);
        if (arguments.size() != shape.arguments().size()) {
            throw new IllegalArgumentException(
                    shape.usage() + " takes " + shape.arguments().size() + " numbers");
        }
        double first = arguments.get(0);
        double second = arguments.get(1);
        String unmet = switch (shape) {
            case UNIFORM -> first <= second ? "" : "low ≤ high";
            case NORMAL -> second >= 0 ? "" : "a deviation of 0 or more";
            case LOGNORMAL -> first > 0 && second >= 0 ? "" : "a mean above 0 and a deviation of 0 or more";
            case TRIANGULAR -> first <= second && second <= arguments.get(2) ? "" : "low ≤ mode ≤ high";
        };
        if (!unmet.isEmpty()) {
            throw new IllegalArgumentException(shape.usage() + " needs " + unmet);
        }
    }

    /**
     * Reads a distribution.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Distribution parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a distribution; write one of "
                    + String.join(
                            ", ",
                            Arrays.stream(Shape.values()).map(Shape::usage).toList()));
        }
        return new Distribution(
                Keywords.parse(Shape.class, parts.group(1).replaceAll("[_-]", "")),
                Arrays.stream(parts.group(2).split(",", -1))
                        .map(Decimals::parse)
                        .toList());
    }

    /** The number that this share of draws stays below, for a share strictly between 0 and 1. */
    public double quantile(double share) {
        double first = arguments.get(0);
        double second = arguments.get(1);
        return switch (shape) {
            case UNIFORM -> first + share * (second - first);
            case NORMAL -> first + second * standardNormal(share);
            case LOGNORMAL -> {
                double variance = StrictMath.log1p(second / first * (second / first));
                yield first * StrictMath.exp(Math.sqrt(variance) * standardNormal(share) - variance / 2);
            }
            case TRIANGULAR -> {
                double high = arguments.get(2);
                double width = high - first;
                yield share * width < second - first
                        ? first + Math.sqrt(share * width * (second - first))
                        : high - Math.sqrt((1 - share) * width * (high - second));
            }
        };
    }

    @Override
    public String toString() {
        return Keywords.of(shape) + "("
                + String.join(", ", arguments.stream().map(Decimals::format).toList()) + ")";
    }

    private static double standardNormal(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
}
