package org.haulberg.study.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The words by which files and commands name the constants of an enum: the constant's name in lower case. */
public final class Keywords {
    private Keywords() {}

    /** The word for the constant. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The words for all constants, in order. */
    public static List<String> all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Keywords::of).toList();
    }

    /**
     * The constant for the word, which may have dashes for underscores.
     *
     * @throws IllegalArgumentException with a message that lists the words
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String word) {
        int index = all(type).indexOf(word.strip().replace('-', '_').toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("'" + word + "' is not one of " + String.join(", ", all(type)));
        }
        return type.getEnumConstants()[index];
    }
}
