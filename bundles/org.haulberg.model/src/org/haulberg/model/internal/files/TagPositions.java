package org.haulberg.model.internal.files;

/** Finds the lines and columns of start tags and their attributes. Made only once there is a problem to report. */
final class TagPositions {
    private final String text;
    private final int[] tagStarts;
    private final int[] tagLines;
    private final int[] tagColumns;

    /** Indexes the first {@code tags} start tags, which the parser has found well formed. */
    TagPositions(String text, int tags) {
        this.text = text;
        tagStarts = new int[tags];
        tagLines = new int[tags];
        tagColumns = new int[tags];
        int tag = 0;
        int line = 1;
        int lineStart = 0;
        int skipTo = 0;
        for (int at = 0; at < text.length() && tag < tags; at++) {
            if (endsLine(text, at)) {
                line++;
                lineStart = at + 1;
            } else if (at >= skipTo && text.charAt(at) == '<') {
                if (text.startsWith("<!--", at)) {
                    skipTo = text.indexOf("-->", at + "<!--".length());
                } else if (text.startsWith("<![", at)) {
                    skipTo = text.indexOf("]]>", at);
                } else if (text.startsWith("<?", at)) {
                    skipTo = text.indexOf("?>", at);
                } else if (!text.startsWith("</", at)) {
                    tagStarts[tag] = at;
                    tagLines[tag] = line;
                    tagColumns[tag++] = at - lineStart + 1;
                }
            }
        }
    }

    static String describe(int line, int column) {
        return "line " + line + ", column " + column;
    }

    /** The place of a character. */
    static String of(String text, int offset) {
        return advance(text, 0, 1, 1, offset);
    }

    /** The place of an attribute in the start tag of the given number, or that of the tag if it has none such. */
    String of(int tag, String attribute) {
        int start = tagStarts[tag];
        return advance(text, start, tagLines[tag], tagColumns[tag], attribute == null ? start : find(attribute, start));
    }

    private int find(String attribute, int tagStart) {
        char quote = 0;
        for (int at = tagStart + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '>') {
                break;
            } else if (text.charAt(at - 1) <= ' ' && text.startsWith(attribute, at)) {
                char next = text.charAt(at + attribute.length());
                if (next == '=' || next <= ' ') {
                    return at;
                }
            }
        }
        return tagStart;
    }

    private static String advance(String text, int from, int fromLine, int fromColumn, int to) {
        int line = fromLine;
        int column = fromColumn;
        for (int at = from; at < to; at++) {
            column++;
            if (endsLine(text, at)) {
                line++;
                column = 1;
            }
        }
        return describe(line, column);
    }

    private static boolean endsLine(String text, int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r' && !text.startsWith("\n", at + 1);
    }
}
