package org.haulberg.cli.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.io.table.Table;
import org.haulberg.report.Cells;
import org.haulberg.report.Numbers;

/** Prints a table in aligned columns. */
final class TextTable {
    private TextTable() {}

    static void print(Table table, int mostRows, PrintWriter out) {
        int rows = Math.min(mostRows, table.rowCount());
        List<StringBuilder> lines = IntStream.rangeClosed(0, rows)
                .mapToObj(row -> new StringBuilder())
                .toList();
        for (int column = 0; column < table.columns().size(); column++) {
            List<String> cells = new ArrayList<>(
                    List.of(printable(table.columns().get(column).label())));
            for (int row = 0; row < rows; row++) {
                cells.add(printable(Cells.text(table, row, column)));
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean right = Cells.numeric(table.columns().get(column));
            for (int line = 0; line <= rows; line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                lines.get(line).append("  ").append(right ? padding + cells.get(line) : cells.get(line) + padding);
            }
        }
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
        if (rows < table.rowCount()) {
            out.println("  and " + Numbers.amount(table.rowCount() - rows) + " more rows in " + table.name() + ".csv");
        }
    }

    /** The text without the control characters by which a name could steer a terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
