package org.haulberg.io.headers;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Names;

/** The words of a header, apart from those of its unit: "ShipDate", "ship_date" and "Ship date (UTC)" have the same. */
final class HeaderWords {
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final String key;
    private final List<String> words;
    private final List<String> unit;

    HeaderWords(String header) {
        String name = Names.shorten(header);
        String bracketed = Names.bracketed(name);
        key = Names.key(name);
        words = split((bracketed.isEmpty() ? name : name.replace(bracketed, "")));
        unit = split(bracketed);
    }

    /** Whether the header is this name, however it is spaced. */
    boolean is(List<String> name) {
        return key.equals(String.join("", name));
    }

    /** Whether the header has all these words, in any order. */
    boolean has(List<String> some) {
        return words.containsAll(some);
    }

    boolean unitHas(List<String> some) {
        return unit.containsAll(some);
    }

    private static List<String> split(String text) {
        return BREAK.splitAsStream(text.replace("/", " per "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
