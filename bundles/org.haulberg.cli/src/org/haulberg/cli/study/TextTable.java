package org.haulberg.cli.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.support.Columns;
import org.haulberg.figures.Numbers;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.CellText;

/** Prints the first rows of a study's table. */
final class TextTable {
    private TextTable() {}

    static void print(Table table, int mostRows, PrintWriter out) {
        print(table, mostRows, "in " + table.name() + ".csv", out);
    }

    /** The words say where the rows are that are not printed. */
    static void print(Table table, int mostRows, String rest, PrintWriter out) {
        int rows = Math.min(mostRows, table.rowCount());
        Columns columns = new Columns();
        for (int index = 0; index < table.columns().size(); index++) {
            List<String> cells = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                cells.add(table.text(row, index));
            }
            Column column = table.columns().get(index);
            if (CellText.numeric(column)) {
                columns.figures(column.label(), cells);
            } else {
                columns.text(column.label(), cells);
            }
        }
        columns.print(out);
        if (rows < table.rowCount()) {
            out.println("  and " + Numbers.amount(table.rowCount() - rows) + " more rows " + rest);
        }
    }
}
