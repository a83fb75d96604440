package org.haulberg.fit.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Names;

/**
 * Numbers the names of places or carriers. Spellings that differ only in letter case, spacing or punctuation are one name, the one
 * met first: as two, a carrier would bid against itself.
 */
public final class NameIndex {
    private static final Pattern SPACES = Pattern.compile("(?:[\\s\\p{Z}]|[.,](?!\\d))++");
    private static final int LISTED = 3;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byFolded = new HashMap<>();
    private final List<String> joined = new ArrayList<>();

    /** Starts with the ids of a scenario, which stay apart however alike they are. */
    public NameIndex(List<String> ids) {
        for (String id : ids) {
            bySpelling.put(id, names.size());
            byFolded.putIfAbsent(fold(id), names.size());
            names.add(id);
        }
    }

    /** The number of a name, which is added if need be. */
    public int of(String spelling) {
        Integer known = bySpelling.get(spelling);
        if (known != null) {
            return known;
        }
        int index = byFolded.computeIfAbsent(fold(spelling), key -> names.size());
        if (index == names.size()) {
            names.add(spelling);
        } else {
            joined.add(Names.quote(spelling) + " as " + Names.quote(names.get(index)));
        }
        bySpelling.put(spelling, index);
        return index;
    }

    /** The name that a spelling stands for, which is added if need be. */
    public String id(String spelling) {
        return names.get(of(spelling));
    }

    /** The names, by their numbers. */
    public List<String> names() {
        return names;
    }

    /** Tells which spellings were taken for another, if any were. */
    public Optional<String> joinedSpellings() {
        return joined.isEmpty()
                ? Optional.empty()
                : Optional.of("names that differ only in letter case, spacing or punctuation were read as one: "
                        + String.join(", ", joined.subList(0, Math.min(LISTED, joined.size())))
                        + (joined.size() > LISTED ? " and " + (joined.size() - LISTED) + " more" : ""));
    }

    private static String fold(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
