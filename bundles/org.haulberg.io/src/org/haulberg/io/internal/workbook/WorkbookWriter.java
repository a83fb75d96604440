package org.haulberg.io.internal.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.haulberg.io.internal.cells.Interrupts;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.storage.XmlText;

/**
 * Streams tables into a workbook. The header is the first row and stays in view; each header has its help as a note,
 * and a last sheet lists all the help. Text columns are formatted as text, so that an id typed later stays as typed.
 */
public final class WorkbookWriter {
    /** The name of the sheet that explains the columns. */
    public static final String HELP = "help";

    private static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int ROWS_PER_FLUSH = 1000;
    private static final int MAX_TEXT = 32_767;
    private static final int SAMPLED_ROWS = 100;
    private static final int MIN_WIDTH = 12;
    private static final int MAX_WIDTH = 100;

    private WorkbookWriter() {}

    /** Writes the tables; one that is too long for a sheet goes on in the sheets "name (2)" and so on. */
    public static void write(List<Table> tables, String application, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, application, "1.0");
        List<Table> all = new ArrayList<>(tables);
        all.add(help(tables));
        for (Table table : all) {
            for (int first = 0; first == 0 || first < table.rowCount(); first += ROWS_PER_SHEET) {
                String name = first == 0 ? table.name() : table.name() + " (" + (first / ROWS_PER_SHEET + 1) + ")";
                fill(workbook.newWorksheet(name), table, first, Math.min(table.rowCount() - first, ROWS_PER_SHEET));
            }
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, Table table, int first, int rows) throws IOException {
        List<Column> columns = table.columns();
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            sheet.width(c, width(table, c));
            if (column.kind() == Column.Kind.TEXT) {
                sheet.style(c).format("@").set();
            }
            sheet.value(0, c, XmlText.WORKBOOK.encode(column.name()));
            sheet.style(0, c)
                    .bold()
                    .fillColor("DDE6F0")
                    .horizontalAlignment(
                            column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.FLAG ? "left" : "right")
                    .set();
            if (!column.help().isEmpty()) {
                sheet.comment(
                        0,
                        c,
                        column.unit().isEmpty() ? column.help() : column.help() + " Unit: " + column.unit() + ".");
            }
        }
        sheet.freezePane(0, 1);
        for (int row = 0; row < rows; row++) {
            Interrupts.check(row);
            for (int c = 0; c < columns.size(); c++) {
                put(sheet, row + 1, c, table.value(first + row, c));
            }
            if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Object value) throws IOException {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, number);
            return;
        }
        String text = TextGuard.forWorkbook(Csv.text(value));
        if (text.length() > MAX_TEXT) {
            throw new IOException("a text in row " + (row + 1) + " of the sheet " + sheet.getName()
                    + " is longer than the 32,767 characters that a cell can hold");
        }
        if (!text.isEmpty()) {
            sheet.value(row, column, XmlText.WORKBOOK.encode(text));
            sheet.style(row, column).format("@").set();
        }
    }

    private static int width(Table table, int column) {
        int width = Math.max(MIN_WIDTH, table.columns().get(column).name().length() + 3);
        for (int row = 0; row < Math.min(table.rowCount(), SAMPLED_ROWS); row++) {
            if (table.value(row, column) instanceof String text) {
                width = Math.max(width, text.length() + 2);
            }
        }
        return Math.min(width, MAX_WIDTH);
    }

    private static Table help(List<Table> tables) {
        List<List<Object>> rows = new ArrayList<>();
        for (Table table : tables) {
            for (Column column : table.columns()) {
                rows.add(List.of(table.name(), column.name(), column.unit(), column.help()));
            }
        }
        return Table.of(
                HELP,
                "Help",
                Stream.of("sheet", "column", "unit", "meaning")
                        .map(name -> Column.of(name, Column.Kind.TEXT, "", ""))
                        .toList(),
                rows);
    }
}
