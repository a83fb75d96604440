package org.haulberg.io.internal.cells;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them, and puts users' text into messages. */
public final class Names {
    private static final int QUOTED_LENGTH = 60;
    private static final int SHORT_NAME = 5;
    private static final int LONG_NAME = 12;

    private Names() {}

    /** A name without letter case, spaces, punctuation and anything in brackets: "Two-way (y/n)" gives "twoway". */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        int depth = 0;
        for (char c : name.toCharArray()) {
            if ((c == '(' || c == '[') && !key.isEmpty()) {
                depth++;
            } else if (c == ')' || c == ']') {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** What stands in brackets after a name, such as the unit in "length (miles)"; else the empty string. */
    public static String bracketed(String name) {
        int open = Math.max(name.indexOf('('), name.indexOf('['));
        int close = Math.max(name.lastIndexOf(')'), name.lastIndexOf(']'));
        return open > 0 && close > open ? name.substring(open + 1, close).strip() : "";
    }

    /** The candidate that a name is most likely a slip for. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String typed = key(name);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String known = key(candidate);
            int allowed =
                    known.length() < 2 ? 0 : known.length() <= SHORT_NAME ? 1 : known.length() < LONG_NAME ? 2 : 3;
            int distance =
                    Math.abs(typed.length() - known.length()) > allowed ? Integer.MAX_VALUE : distance(typed, known);
            if (distance <= allowed && distance < least) {
                best = candidate;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    /** Text cut to fit one line of a message, without control characters. */
    public static String shorten(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(QUOTED_LENGTH).forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return line.length() < text.length() ? line + "..." : line.toString();
    }

    /** A count with its noun, as in "1 arc" and "2,950 arcs". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The ending of a file's name in lower case, without the dot; the empty string if there is none. */
    public static String ending(Path file) {
        String name = file.getFileName() == null ? "" : file.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        String name = file.getFileName() == null ? "" : file.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
