package org.haulberg.io.internal.parquet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.haulberg.game.Periods;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.junit.jupiter.api.Test;

/** The frozen sample is a file from which DuckDB reads back every cell of the table below. */
class ParquetWriterTest {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};

    @Test
    void writesThePagesOfTheFrozenSample() throws IOException {
        Periods months = Periods.of(0, 9, 1, 0).withCalendar(LocalDate.of(2027, 7, 1), "month");
        byte[] written = write(new TableBuilder()
                .text("id", "Id", row -> row == 2 ? null : "=東京" + row)
                .period(months, row -> row)
                .number("rate", "Rate", "", row -> row % 4 == 1 ? Double.NaN : row / 3.0)
                .build("sample", "Sample", 9));
        assertEquals(pages(Files.readAllBytes(Path.of("test-data/samples/table.parquet"))), pages(written));
        assertEquals(4, pages(written).size());
    }

    /** By the format's rules: 2 bytes of levels, which are one bit-packed group of 8 with the bits 101, then two values. */
    @Test
    void aPageHasItsLevelsAndThenItsValues() throws IOException {
        byte[] file = write(new TableBuilder()
                .text("id", "Id", row -> row == 1 ? null : "a")
                .build("t", "T", 3));
        assertEquals(
                List.of(Arrays.toString(new byte[] {2, 0, 0, 0, 3, 5, 1, 0, 0, 0, 'a', 1, 0, 0, 0, 'a'})), pages(file));
        String text = new String(file, StandardCharsets.ISO_8859_1);
        assertTrue(text.startsWith("PAR1") && text.endsWith("PAR1"));
    }

    private static byte[] write(Table table) throws IOException {
        var out = new ByteArrayOutputStream();
        ParquetWriter.write(table, out);
        return out.toByteArray();
    }

    /** The pages, unpacked, since the packed bytes depend on the version of zlib. */
    private static List<String> pages(byte[] file) throws IOException {
        List<String> pages = new ArrayList<>();
        for (int at = 0; at + GZIP.length < file.length; at++) {
            if (Arrays.equals(file, at, at + GZIP.length, GZIP, 0, GZIP.length)) {
                try (var page = new GZIPInputStream(new ByteArrayInputStream(file, at, file.length - at))) {
                    pages.add(Arrays.toString(page.readAllBytes()));
                }
            }
        }
        return pages;
    }
}
