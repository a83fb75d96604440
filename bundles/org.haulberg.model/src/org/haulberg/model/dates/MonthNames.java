package org.haulberg.model.dates;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of months and weekdays, whole or cut short, in the languages whose spreadsheets Haulberg reads. */
final class MonthNames {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final int SHORTEST = 3;
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
            .map(Locale::forLanguageTag)
            .toList();
    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                String name = fold(month.getDisplayName(TextStyle.FULL, language));
                for (int length = SHORTEST; length <= name.length(); length++) {
                    // "jui" begins both juin and juillet.
                    MONTHS.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                String name = fold(day.getDisplayName(TextStyle.FULL, language)).split("-")[0];
                for (int length = 2; length <= name.length(); length++) {
                    WEEKDAYS.add(name.substring(0, length));
                }
            }
        }
        MONTHS.putAll(Map.of("mrz", 3, "mrt", 3, "maerz", 3, "janner", 1));
    }

    private MonthNames() {}

    /** Text in lower case, without accents, and with wide digits as plain ones. */
    static String fold(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The month of a folded word, from 1; or 0. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(word);
    }
}
