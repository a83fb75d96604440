package org.haulberg.model.internal.files;

import org.haulberg.model.storage.XmlText;

/** Puts any text in an XML attribute, on one line. */
final class AttributeText {
    private AttributeText() {}

    static void escape(String text, StringBuilder out) {
        String coded = XmlText.FREIGHT.encode(text);
        for (int at = 0; at < coded.length(); at++) {
            char c = coded.charAt(at);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r', 0x85, 0x2028, 0x2029 ->
                    out.append("&#").append((int) c).append(';');
                default -> out.append(c);
            }
        }
    }
}
