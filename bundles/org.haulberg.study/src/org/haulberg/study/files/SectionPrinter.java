package org.haulberg.study.files;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes sections as YAML: one key a line, but each change of a variant on a line of its own, and comments kept. */
final class SectionPrinter {
    private static final String WORD = "[\\p{L}\\p{N}_./()+-]";
    private static final Pattern PLAIN_IN_BRACES =
            Pattern.compile("(?!- |-$)" + WORD + "[\\p{L}\\p{N}_./()+*@ -]*(?<! )");
    private static final Pattern PLAIN =
            Pattern.compile("(?!- |-$)(?!.*: )" + WORD + "[\\p{L}\\p{N}_./()+*@,;:'%=×? -]*(?<![ :])");

    private final StringBuilder text = new StringBuilder();

    private SectionPrinter() {}

    static String print(Section root) {
        var printer = new SectionPrinter();
        printer.block(root, "", "");
        return printer.text.toString();
    }

    private void block(Section section, String firstIndent, String indent) {
        String start = firstIndent;
        for (String key : ordered(section)) {
            comments(section, key, start);
            text.append(start).append(quote(key, PLAIN_IN_BRACES)).append(':');
            start = indent;
            if (section.isSection(key)) {
                text.append(section.section(key).keys().isEmpty() ? " {}\n" : "\n");
                block(section.section(key), indent + "  ", indent + "  ");
            } else if (section.isList(key)) {
                text.append(section.list(key).isEmpty() ? " []\n" : "\n");
                section.list(key).forEach(item -> item(item, key.equals(Keys.CHANGES), indent + "  "));
            } else {
                value(section.text(key), indent + "  ");
            }
        }
    }

    /** An empty list of options or of parameters says no more than its absence. */
    private static List<String> ordered(Section section) {
        return section.keys().stream()
                .filter(key -> !(key.equals(Keys.OPTIONS)
                        && section.isSection(key)
                        && section.section(key).keys().isEmpty()))
                .filter(key -> !(key.equals(Keys.PARAMETERS)
                        && section.isList(key)
                        && section.list(key).isEmpty()))
                .sorted(Comparator.comparingInt(
                        key -> Keys.ORDER.contains(key) ? Keys.ORDER.indexOf(key) : Keys.ORDER.size()))
                .toList();
    }

    private void item(Section item, boolean oneLine, String indent) {
        List<String> keys = item.keys();
        if (keys.isEmpty() || oneLine && keys.stream().noneMatch(key -> item.isList(key) || item.isSection(key))) {
            keys.forEach(key -> comments(item, key, indent));
            text.append(indent)
                    .append("- {")
                    .append(String.join(
                            ", ",
                            keys.stream()
                                    .map(key ->
                                            quote(key, PLAIN_IN_BRACES) + ": " + quote(item.text(key), PLAIN_IN_BRACES))
                                    .toList()))
                    .append("}\n");
        } else {
            block(item, indent + "- ", indent + "  ");
        }
    }

    private void value(String value, String indent) {
        boolean lines = value.contains("\n")
                && value.equals(value.strip())
                && value.chars().allMatch(letter -> letter == '\n' || printable(letter));
        if (lines) {
            text.append(" |-\n");
            value.lines()
                    .forEach(line -> text.append(line.isEmpty() ? "" : indent)
                            .append(line)
                            .append('\n'));
        } else {
            text.append(' ').append(quote(value, PLAIN)).append('\n');
        }
    }

    private void comments(Section section, String key, String start) {
        String indent = start.endsWith("- ") ? start.substring(0, start.length() - 2) : start;
        section.source(key)
                .comments()
                .forEach(comment ->
                        text.append(indent).append('#').append(comment).append('\n'));
    }

    private static String quote(String value, Pattern plain) {
        if (plain.matcher(value).matches()) {
            return value;
        }
        var quoted = new StringBuilder("\"");
        for (char letter : value.toCharArray()) {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append(letter);
            } else {
                quoted.append(
                        printable(letter)
                                ? String.valueOf(letter)
                                : String.format(Locale.ROOT, "\\u%04x", (int) letter));
            }
        }
        return quoted.append('"').toString();
    }

    private static boolean printable(int letter) {
        return letter >= 0x20 && letter < 0x7F
                || letter > 0xA0 && letter < 0xD800 && letter != 0x2028 && letter != 0x2029;
    }
}
