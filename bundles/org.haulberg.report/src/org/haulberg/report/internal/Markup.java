package org.haulberg.report.internal;

import java.awt.Color;
import java.util.Locale;

/** Puts text, colours and coordinates into HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Makes any text safe as an element's content or a quoted attribute. Characters that XML bars are replaced. */
    public static String escape(String text) {
        var escaped = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(allowed(letter) ? letter : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    /** The colour as {@code #rrggbb}. */
    public static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xFFFFFF);
    }

    /** A coordinate to one decimal, without a trailing zero. */
    public static String coordinate(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** The text on one line, cut to about this length. */
    public static String shorten(String text, int length) {
        String line = text.replace('\n', ' ').replace('\r', ' ');
        if (line.codePointCount(0, line.length()) <= length) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
    }

    private static boolean allowed(int letter) {
        return letter == '\n'
                || letter == '\t'
                || letter >= 0x20 && letter < 0xD800
                || letter >= 0xE000 && letter < 0xFFFE
                || letter >= 0x10000;
    }
}
