package org.haulberg.model.internal.files;

import java.util.Locale;

/**
 * Puts any text in an XML attribute. XML cannot hold most control characters at all, so those are written as workbooks
 * write them, {@code _x0007_}, and an underscore that would look like the start of such a code is itself coded.
 */
final class AttributeText {
    private static final int CODE_LENGTH = "_x0000_".length();

    private AttributeText() {}

    static void escape(String text, StringBuilder out) {
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r', 0x85, 0x2028, 0x2029 ->
                    out.append("&#").append(c).append(';');
                default -> {
                    if (c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF || startsCode(text, at)) {
                        out.append(String.format(Locale.ROOT, "_x%04X_", c));
                    } else {
                        out.appendCodePoint(c);
                    }
                }
            }
            at += Character.charCount(c);
        }
    }

    /** Undoes the codes; the parser has already undone XML's own escapes. */
    static String decode(String value) {
        if (!value.contains("_x")) {
            return value;
        }
        var text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            if (startsCode(value, at) && value.startsWith("_", at + CODE_LENGTH - 1)) {
                text.append((char) Integer.parseInt(value, at + 2, at + CODE_LENGTH - 1, 16));
                at += CODE_LENGTH;
            } else {
                text.append(value.charAt(at++));
            }
        }
        return text.toString();
    }

    /** The closing underscore is not asked for, since the code of the next character could supply it. */
    private static boolean startsCode(String text, int at) {
        if (!text.startsWith("_x", at) || at + CODE_LENGTH > text.length()) {
            return false;
        }
        return text.substring(at + 2, at + CODE_LENGTH - 1).chars().allMatch(c -> "0123456789ABCDEF".indexOf(c) >= 0);
    }
}
