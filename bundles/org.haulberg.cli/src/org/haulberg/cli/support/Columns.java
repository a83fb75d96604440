package org.haulberg.cli.support;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.CellText;

/** A table for a terminal, built column by column. Numbers are set to the right, with common decimals. */
public final class Columns {
    /** Its first cell is its heading. */
    private record Column(List<String> cells, boolean right) {
        /** With a heading of two lines, of which the second has the unit, if there is one. */
        Column stacked() {
            String heading = cells.get(0);
            int unit = heading.indexOf(" (");
            List<String> lines = new ArrayList<>(cells);
            lines.set(0, unit < 0 ? "" : heading.substring(unit + 1));
            lines.add(0, unit < 0 ? heading : heading.substring(0, unit));
            return new Column(lines, right);
        }
    }

    private final List<Column> columns = new ArrayList<>();

    /** Text from a user's file or a plug-in, with nothing left in it that a terminal would act on. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text);
        for (int at = 0; at < clean.length(); at++) {
            if (Character.isISOControl(clean.charAt(at))) {
                clean.setCharAt(at, ' ');
            }
        }
        return clean.toString();
    }

    /** The first rows of a table. An empty column is left out, and neighbours with one unit name it once. */
    public static Columns of(Table table, int rows) {
        Columns columns = new Columns();
        String unit = "";
        for (int index = 0; index < table.columns().size(); index++) {
            var column = table.columns().get(index);
            List<String> cells = new ArrayList<>();
            boolean empty = true;
            for (int row = 0; row < rows; row++) {
                String text = table.text(row, index);
                empty &= text.isEmpty();
                cells.add(text.isEmpty() ? Numbers.MISSING : text);
            }
            if (!empty) {
                String heading = column.unit().equals(unit) ? column.label() : CellText.heading(column);
                columns.add(heading, cells, CellText.numeric(column));
                unit = column.unit();
            }
        }
        return columns;
    }

    public Columns text(String heading, List<String> cells) {
        return add(heading, cells, false);
    }

    /** A column of numbers that are already written out. */
    public Columns figures(String heading, List<String> cells) {
        return add(heading, cells, true);
    }

    /** A column of numbers, with a dash for NaN. */
    public Columns numbers(String heading, double... values) {
        return numbers(heading, Numbers.decimalsFor(values), values);
    }

    public Columns numbers(String heading, int decimals, double... values) {
        List<String> cells = new ArrayList<>();
        for (double value : values) {
            cells.add(Numbers.fixed(value, decimals));
        }
        return add(heading, cells, true);
    }

    /**
     * Prints within about this width. A wider table has its units below its headings, and if that is not enough comes in
     * parts, each of which repeats the columns of text at the left.
     */
    public void print(PrintWriter out, int width) {
        List<Column> all = totalWidth(columns) > width
                ? columns.stream().map(Column::stacked).toList()
                : columns;
        List<Column> keys = all.stream().takeWhile(column -> !column.right()).toList();
        List<Column> part = new ArrayList<>(keys);
        for (Column column : all.subList(keys.size(), all.size())) {
            if (totalWidth(part) + 2 + widest(column) > width && part.size() > keys.size()) {
                print(part, out);
                out.println();
                part = new ArrayList<>(keys);
            }
            part.add(column);
        }
        print(part, out);
    }

    public void print(PrintWriter out) {
        print(columns, out);
    }

    private static int totalWidth(List<Column> columns) {
        int width = 0;
        for (Column column : columns) {
            width += 2 + widest(column);
        }
        return width;
    }

    private static int widest(Column column) {
        int widest = 0;
        for (String cell : column.cells()) {
            widest = Math.max(widest, width(cell));
        }
        return widest;
    }

    private static void print(List<Column> columns, PrintWriter out) {
        StringBuilder[] lines = new StringBuilder[columns.get(0).cells().size()];
        for (int row = 0; row < lines.length; row++) {
            lines[row] = new StringBuilder();
        }
        for (Column column : columns) {
            int widest = widest(column);
            for (int row = 0; row < lines.length; row++) {
                String cell = column.cells().get(row);
                String padding = " ".repeat(widest - width(cell));
                lines[row].append("  ").append(column.right() ? padding : cell).append(column.right() ? cell : padding);
            }
        }
        for (StringBuilder line : lines) {
            if (!line.toString().isBlank()) {
                out.println(line.toString().stripTrailing());
            }
        }
    }

    private Columns add(String heading, List<String> cells, boolean right) {
        List<String> all = new ArrayList<>(List.of(printable(heading)));
        for (String cell : cells) {
            all.add(cell.equals(Numbers.MISSING) ? "-" : printable(cell));
        }
        columns.add(new Column(all, right));
        return this;
    }

    /** East Asian letters take two cells of a terminal, and accents that stand alone take none. */
    private static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            boolean wide =
                    letter >= 0x2E80 && letter <= 0xD7A3 || letter >= 0xFF01 && letter <= 0xFF60 || letter >= 0x1F300;
            width += wide ? 2 : Character.getType(letter) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return width;
    }
}
