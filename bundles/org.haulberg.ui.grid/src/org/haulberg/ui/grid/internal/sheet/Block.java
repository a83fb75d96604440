package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells as spreadsheets put them on the clipboard: tabs between cells, quotes around those with a line end. */
public final class Block {
    /** Text that a spreadsheet would run as a formula, or strip of its zeros, after any apostrophes. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("'*([=+\\-@].*|0\\d+)", Pattern.DOTALL);

    private Block() {}

    /** The rows of cells in the text. */
    public static List<List<String>> parse(String text) {
        var rows = new ArrayList<List<String>>();
        var row = new ArrayList<String>();
        int at = 0;
        while (at < text.length() || !row.isEmpty()) {
            int end = endOfQuoted(text, at);
            if (end > at) {
                row.add(unguard(text.substring(at + 1, end - 1).replace("\"\"", "\"")));
            } else {
                while (!endsCell(text, end)) {
                    end++;
                }
                row.add(unguard(text.substring(at, end)));
            }
            at = end + (text.startsWith("\r\n", end) ? 2 : 1);
            if (!text.startsWith("\t", end)) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        return rows;
    }

    /** The text for rows of cells. */
    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Block::quote).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(
                        "\n", "", rows.size() == 1 && !rows.get(0).equals(List.of("")) ? "" : "\n"));
    }

    /** A user's text with an apostrophe before it if a spreadsheet would not keep it as text. Parsing takes it off. */
    public static String guard(String text) {
        return NEEDS_GUARD.matcher(text).matches() ? "'" + text : text;
    }

    private static String unguard(String cell) {
        return cell.startsWith("'") && NEEDS_GUARD.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static String quote(String cell) {
        boolean plain = !cell.startsWith("\"") && cell.chars().noneMatch(c -> c == '\t' || c == '\n' || c == '\r');
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** The end of the quoted cell that starts here, or the start if there is none. */
    private static int endOfQuoted(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return start;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endsCell(text, quote + 1) ? quote + 1 : start;
    }

    private static boolean endsCell(String text, int at) {
        return at >= text.length() || "\t\r\n".indexOf(text.charAt(at)) >= 0;
    }
}
