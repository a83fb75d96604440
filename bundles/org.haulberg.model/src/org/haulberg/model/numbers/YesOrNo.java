package org.haulberg.model.numbers;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads yes and no as people and their spreadsheets spell them. */
public final class YesOrNo {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "1.0", "x", "ja", "wahr", "oui", "vrai", "verdadero", "vero", "waar");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "0", "0.0", "nein", "falsch", "non", "faux", "falso", "onwaar");

    private YesOrNo() {}

    /** The answer that a word gives, in any letter case. */
    public static Optional<Boolean> read(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Optional.of(true) : NO.contains(word) ? Optional.of(false) : Optional.empty();
    }
}
