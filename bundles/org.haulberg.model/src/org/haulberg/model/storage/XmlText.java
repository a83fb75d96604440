package org.haulberg.model.storage;

import java.util.HexFormat;

/**
 * XML cannot hold most control characters at all, so they are written as codes such as {@code _x0007_}. An underscore
 * that would look like the start of a code is itself coded.
 */
public enum XmlText {
    /** Codes have capital letters, and a carriage return is left to XML's own escapes. */
    FREIGHT("0123456789ABCDEF", "\t\n\r"),
    /** Other programs write small letters too. */
    WORKBOOK("0123456789ABCDEFabcdef", "\t\n");

    private static final int CODE_LENGTH = "_x0000_".length();

    private final String digits;
    private final String keptControls;

    XmlText(String digits, String keptControls) {
        this.digits = digits;
        this.keptControls = keptControls;
    }

    /** Puts in the codes, before XML's own escapes. */
    public String encode(String text) {
        StringBuilder coded = null;
        int copied = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (c < ' ' && keptControls.indexOf(c) < 0
                    || c >= 0xD800 && c <= 0xDFFF
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || c == '_' && startsCode(text, at)) {
                coded = coded == null ? new StringBuilder() : coded;
                coded.append(text, copied, at).append("_x");
                coded.append(HexFormat.of().withUpperCase().toHexDigits((char) c))
                        .append('_');
                copied = at + 1;
            }
        }
        return coded == null ? text : coded.append(text, copied, text.length()).toString();
    }

    /** Undoes the codes; the parser has already undone XML's own escapes. */
    public String decode(String value) {
        if (!value.contains("_x")) {
            return value;
        }
        var text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            if (startsCode(value, at) && value.startsWith("_", at + CODE_LENGTH - 1)) {
                text.append((char) HexFormat.fromHexDigits(value, at + 2, at + CODE_LENGTH - 1));
                at += CODE_LENGTH;
            } else {
                text.append(value.charAt(at++));
            }
        }
        return text.toString();
    }

    /** The closing underscore is not asked for, since the code of the next character could supply it. */
    private boolean startsCode(String text, int at) {
        return text.startsWith("_x", at)
                && at + CODE_LENGTH <= text.length()
                && text.substring(at + 2, at + CODE_LENGTH - 1).chars().allMatch(c -> digits.indexOf(c) >= 0);
    }
}
