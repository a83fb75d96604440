package org.haulberg.game.solver;

import java.util.List;
import java.util.Locale;

/**
 * An option that a solver declares, with its type, default and bounds.
 *
 * @param <T> the type of its values
 */
public sealed interface Option<T> {
    /** The name, as in {@code --option NAME=VALUE}. */
    String name();

    /** One line of help. */
    String description();

    /** The value that holds when the user gives none. */
    T defaultValue();

    /** The allowed values in words, such as "a whole number from 1 to 100". */
    String allowed();

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with a sentence for the user, if the text is not an allowed value
     */
    T parse(String text);

    private static IllegalArgumentException refusal(Option<?> option, String text) {
        return new IllegalArgumentException(
                "Option " + option.name() + " must be " + option.allowed() + ", not \"" + text + "\".");
    }

    /** A number from {@code min} to {@code max}, both included. */
    record Real(String name, String description, Double defaultValue, double min, double max)
            implements Option<Double> {
        @Override
        public String allowed() {
            return "a number from " + min + " to " + max;
        }

        @Override
        public Double parse(String text) {
            try {
                double value = Double.parseDouble(text);
                if (value >= min && value <= max) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw refusal(this, text);
            }
            throw refusal(this, text);
        }
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    record Whole(String name, String description, Integer defaultValue, int min, int max) implements Option<Integer> {
        @Override
        public String allowed() {
            return "a whole number from " + min + " to " + max;
        }

        @Override
        public Integer parse(String text) {
            try {
                int value = Integer.parseInt(text.strip());
                if (value >= min && value <= max) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw refusal(this, text);
            }
            throw refusal(this, text);
        }
    }

    /** Yes or no. */
    record Flag(String name, String description, Boolean defaultValue) implements Option<Boolean> {
        @Override
        public String allowed() {
            return "yes or no";
        }

        @Override
        public Boolean parse(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "yes", "true" -> true;
                case "no", "false" -> false;
                default -> throw refusal(this, text);
            };
        }
    }

    /** One of a few words. */
    record Choice(String name, String description, String defaultValue, List<String> choices)
            implements Option<String> {
        @Override
        public String allowed() {
            return "one of " + String.join(", ", choices);
        }

        @Override
        public String parse(String text) {
            if (!choices.contains(text)) {
                throw refusal(this, text);
            }
            return text;
        }
    }
}
