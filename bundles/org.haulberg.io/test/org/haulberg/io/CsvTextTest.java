package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.junit.jupiter.api.Test;

/** Text in CSV output stays text, at whichever separator a spreadsheet splits. */
class CsvTextTest {
    @Test
    void noPieceOfATextBeginsAFormulaAndEachTextComesBack() throws IOException {
        var random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            var text = new StringBuilder();
            random.ints(1 + i % 7, 0, 13).forEach(pick -> text.append("x1;\t|\n=+-@'\" ".charAt(pick)));
            String id = i == 0 ? "x;=1+1;" : "a" + text;
            for (String piece : written(id).split("[;\t|\n]")) {
                assertFalse(piece.matches("(?s)\"*[-+@=].*| +=.*"), id);
            }
            assertEquals(text.toString(), TextGuard.fromCsv(TextGuard.forCsv(text.toString())));
        }
    }

    @Test
    void ordinaryTextIsWrittenAsItIs() throws IOException {
        assertEquals("a,b\nfirst,Fuel; +10%\n", written("Fuel; +10%"));
    }

    @Test
    void copiedTextWithACommaIsQuoted() {
        assertEquals(
                "first\t\"x,=1+1\"",
                Csv.tabSeparated(table("x,=1+1"), new int[] {0})
                        .lines()
                        .toList()
                        .get(1));
    }

    private static String written(String text) throws IOException {
        var out = new ByteArrayOutputStream();
        Csv.write(table(text), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Table table(String text) {
        return Table.of(
                "t",
                "T",
                List.of(Column.of("a", Column.Kind.TEXT, "", ""), Column.of("b", Column.Kind.TEXT, "", "")),
                List.of(List.of("first", text)));
    }
}
