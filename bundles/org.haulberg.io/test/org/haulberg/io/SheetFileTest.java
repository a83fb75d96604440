package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.sheets.SheetFile;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of which no column name is known. */
class SheetFileTest {
    @TempDir
    private Path temp;

    @Test
    void findsSeparatorHeaderAndNotationByShape() throws IOException, InputException {
        Path file = temp.resolve("export.dat");
        Files.writeString(
                file,
                "Fracht, 2025\n\nVon;Nach;Betrag\nKöln;Ulm;1.234 €\nUlm;Hof;siehe 93\nHof;Ulm;7,5 EUR\nHof;Aue;$3\n",
                StandardCharsets.UTF_16);
        var reading = new Reading(file, ReadOptions.DETECT);
        List<Double> amounts = new ArrayList<>();
        try (var sheets = new SheetFile(file, reading)) {
            DataTable table = sheets.table(name -> false);
            assertEquals(List.of("Von", "Nach", "Betrag"), table.names());
            NumberReader numbers = table.numbers(2);
            table.forEach(row -> amounts.add(numbers.readIfNumber(row.cell(2), 2, () -> table.place(row, 2))));
            assertEquals("€", numbers.currency(2).orElseThrow().text());
        }
        assertEquals(List.of(1234.0, Double.NaN, 7.5, 3.0), amounts);
        assertEquals(1, reading.faults().problems().size());
        assertTrue(reading.faults().problems().get(0).cause().contains("two currencies, $ here and € in row 4"));
    }
}
