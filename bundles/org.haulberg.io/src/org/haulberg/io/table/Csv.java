package org.haulberg.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.haulberg.io.internal.cells.Interrupts;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.io.internal.cells.TextGuard;

/**
 * Writes tables as text. Numbers have a decimal point and all their digits. Text that a spreadsheet would run as a
 * formula or turn into another number gets a leading apostrophe, which Haulberg's readers take off again.
 */
public final class Csv {
    private Csv() {}

    /** Writes the header and all rows as UTF-8, and leaves the stream open. */
    public static void write(Table table, OutputStream out) throws IOException {
        write(table, out, CsvEncoding.UTF_8);
    }

    /** As {@link #write(Table, OutputStream)}, with or without a byte-order mark. */
    public static void write(Table table, OutputStream out, CsvEncoding encoding) throws IOException {
        if (encoding == CsvEncoding.UTF_8_WITH_MARK) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(table.columns().stream()
                    .map(column -> TextGuard.forCsv(column.name()))
                    .toList());
            for (int row = 0; row < table.rowCount(); row++) {
                Interrupts.check(row);
                csv.writeRecord(cells(table, row));
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The labels and the given rows, separated by tabs, as spreadsheets expect them on the clipboard. */
    public static String tabSeparated(Table table, int[] rows) {
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator('\t')
                .quoteStrategy(new QuoteStrategy() {
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        // A paste may split at commas too.
                        return value.contains(",");
                    }
                })
                .lineDelimiter(LineDelimiter.PLATFORM)
                .bufferSize(0)
                .build(text);
        csv.writeRecord(table.columns().stream()
                .map(column -> TextGuard.forCsv(column.label()))
                .toList());
        for (int row : rows) {
            csv.writeRecord(cells(table, row));
        }
        return text.toString();
    }

    /** A cell's value as plain text, without the apostrophe that guards it in a file. */
    public static String text(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : NumberText.of(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value == null ? "" : value.toString();
    }

    private static String[] cells(Table table, int row) {
        String[] cells = new String[table.columns().size()];
        for (int column = 0; column < cells.length; column++) {
            Object value = table.value(row, column);
            cells[column] = value instanceof String text ? TextGuard.forCsv(text) : text(value);
        }
        return cells;
    }
}
