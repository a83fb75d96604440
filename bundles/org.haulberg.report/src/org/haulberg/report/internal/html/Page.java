package org.haulberg.report.internal.html;

import static org.haulberg.report.internal.Markup.escape;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.CellText;
import org.haulberg.report.chart.ChartFiles;
import org.haulberg.report.internal.Markup;
import org.jfree.chart.JFreeChart;

/**
 * A web page under construction. It takes only plain text, and escapes all of it, so no caller can let markup in. Its
 * security policy bars scripts and the network as well.
 */
public final class Page {
    /** Stands near the top of every report, and in no other file. */
    public static final String MARKER = "<meta name=\"generator\" content=\"Haulberg\">";

    private static final int HALF_WIDTH = 500;
    private static final int HALF_HEIGHT = 320;
    private static final int FULL_WIDTH = 1000;
    private static final int MOST_COLUMNS = 8;

    private final StringBuilder html = new StringBuilder();

    /** A headline figure. */
    record Tile(String name, String figure, Color color) {}

    Page(String title, String subtitle) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append(MARKER)
                .append("\n<meta http-equiv=\"Content-Security-Policy\"")
                .append(" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", title);
        html.append("<style>\n").append(styles()).append("</style>\n</head>\n<body>\n");
        element("h1", "", title);
        note(subtitle);
    }

    void section(String heading) {
        element("h2", "", heading);
    }

    void subsection(String heading) {
        element("h3", "", heading);
    }

    void paragraph(String text) {
        if (text != null && !text.isBlank()) {
            element("p", "", text.strip());
        }
    }

    /** Adds an explanation's paragraphs, each led by its heading. */
    void explanation(Explanation explanation) {
        for (Explanation.Paragraph paragraph : explanation.paragraphs()) {
            html.append("<p><b>")
                    .append(escape(paragraph.heading()))
                    .append(".</b> ")
                    .append(escape(paragraph.text()))
                    .append("</p>\n");
        }
    }

    void note(String text) {
        element("p", "note", text);
    }

    void warning(String text) {
        element("p", "warning", text);
    }

    void list(List<String> items) {
        html.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        html.append("</ul>\n");
    }

    void tiles(List<Tile> tiles) {
        html.append("<div class=\"tiles\">");
        for (Tile tile : tiles) {
            html.append("<div style=\"border-top-color:")
                    .append(Markup.hex(tile.color()))
                    .append("\">")
                    .append(escape(tile.name()))
                    .append("<b>")
                    .append(escape(tile.figure()))
                    .append("</b></div>");
        }
        html.append("</div>\n");
    }

    /** Adds a chart across the page at this height, or on half the page if the height is 0. */
    void chart(JFreeChart chart, int height) {
        html.append(height == 0 ? "<figure>" : "<figure class=\"wide\">")
                .append(
                        height == 0
                                ? ChartFiles.svg(chart, HALF_WIDTH, HALF_HEIGHT)
                                : ChartFiles.svg(chart, FULL_WIDTH, height))
                .append("</figure>");
    }

    void facts(Map<String, String> facts) {
        html.append("<table class=\"facts\">\n");
        facts.forEach((name, value) -> html.append("<tr><th>")
                .append(escape(name))
                .append("</th><td>")
                .append(escape(value))
                .append("</td></tr>\n"));
        html.append("</table>\n");
    }

    /** Adds a table under its title, cut after so many rows. Empty columns are left out, and a table too wide for paper comes in parts. */
    void table(Table table, int mostRows) {
        int rows = Math.min(mostRows, table.rowCount());
        if (rows == 0) {
            return;
        }
        int[] columns = IntStream.range(0, table.columns().size())
                .filter(column -> IntStream.range(0, rows)
                        .anyMatch(row -> !table.text(row, column).isEmpty()))
                .toArray();
        subsection(table.title());
        int keys = (int) Arrays.stream(columns)
                .takeWhile(column -> !CellText.numeric(table.columns().get(column)))
                .count();
        int repeated = Math.max(1, keys);
        // The first part has room for the reference, so that a variant stays beside its change.
        for (int from = repeated, to = from + MOST_COLUMNS + 1;
                from == repeated || from < columns.length;
                from = to, to += MOST_COLUMNS) {
            grid(
                    table,
                    rows,
                    IntStream.concat(
                                    Arrays.stream(columns, 0, repeated),
                                    Arrays.stream(columns, from, Math.min(to, columns.length)))
                            .toArray());
        }
        if (rows < table.rowCount()) {
            note("The first " + rows + " of " + Numbers.amount(table.rowCount()) + " rows.");
        }
    }

    String finish() {
        return html + "</body>\n</html>\n";
    }

    private void grid(Table table, int rows, int[] columns) {
        html.append("<div class=\"scroll\"><table>\n<thead><tr>");
        for (int column : columns) {
            cell("th", table, column, CellText.heading(table.columns().get(column)));
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < rows; row++) {
            html.append("<tr>");
            for (int column : columns) {
                cell("td", table, column, table.text(row, column));
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>\n");
    }

    private void cell(String tag, Table table, int column, String text) {
        html.append('<')
                .append(tag)
                .append(CellText.numeric(table.columns().get(column)) ? " class=\"n\">" : ">")
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? ">" : " class=\"" + style + "\">")
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private static String styles() {
        try (InputStream css = Page.class.getResourceAsStream("report.css")) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
