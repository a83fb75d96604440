package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.sheets.SheetFile;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that LibreOffice 7.4, openpyxl and XlsxWriter wrote. The expected cells are what those programs were given. */
class ForeignWorkbooksTest {
    private static final Path FOLDER = Path.of("test-data/workbooks");
    private static final String CALCULATED = """
            NUMBER 7.5|NUMBER 7.5|NUMBER 7.25|NUMBER 0|TEXT |TEXT ab|ERROR #DIV/0!|TEXT TRUE|NUMBER 007|NUMBER 0.015|\
            DATE 2025-01-31|DATE 2025-03-01|DATE 2025-01-31T08:30|DATE 12:00|NUMBER 12.5 €|NUMBER 0 $|NUMBER 1234.5 zł|\
            NUMBER 3|TEXT Köln  Süd""";

    @TempDir
    private Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void readsEachCellAsTheUserSeesItWhateverTheName(String ending) throws IOException, InputException {
        Path renamed = Files.copy(FOLDER.resolve("cells-libreoffice." + ending), temp.resolve("cells.csv"));
        // In an .ods file, LibreOffice stores a flag without a format as the number 1.
        assertEquals(ending.equals("ods") ? CALCULATED.replace("TEXT TRUE", "NUMBER 1") : CALCULATED, values(renamed));
    }

    @Test
    void knowsThatAScriptCalculatesNothing() throws InputException {
        assertEquals(
                CALCULATED.replaceFirst("NUMBER 7.25.*#DIV/0!.", "FORMULA |".repeat(5)),
                values(FOLDER.resolve("cells-openpyxl.xlsx")));
        assertEquals(
                "FORMULA 0|FORMULA 0|FORMULA 0|DATE 2025-01-31|NUMBER 7.5|NUMBER 7.5|TEXT Köln Süd",
                values(FOLDER.resolve("cells-xlsxwriter.xlsx")));
    }

    @ParameterizedTest
    @CsvSource({
        "merged.xlsx,meant.xlsx",
        "merged.xls,meant.xlsx",
        "merged.ods,meant.xlsx",
        "levels.xlsx,levels-meant.xlsx",
        "iso-date.xlsx,cement.xlsx",
        "shared-formula.xlsx,cement.xlsx",
        "empty-text-result.xlsx,cement.xlsx"
    })
    void readsLikeThePlainWorkbook(String name, String plain) throws InputException {
        assertEquals(
                SmallTables.freight(Scenarios.read(FOLDER.resolve(plain))),
                SmallTables.freight(Scenarios.read(FOLDER.resolve(name))));
    }

    @Test
    void fillsMergedFlagsAndRequiredCells() throws InputException {
        assertTrue(Scenarios.read(FOLDER.resolve("merged-flags.xlsx")).getNetwork().getArcs().stream()
                .allMatch(arc -> arc.isTwoWay()));
        assertEquals(
                "P",
                Scenarios.read(FOLDER.resolve("merged-required.xlsx"))
                        .getNetwork()
                        .getArcs()
                        .get(1)
                        .getFrom()
                        .getId());
    }

    @Test
    void warnsOfAStoredValueThatMayBeOutOfDate() throws InputException {
        String warnings =
                Scenarios.load(FOLDER.resolve("shared-formula.xlsx")).warnings().toString();
        assertTrue(warnings.contains("(C2): warning: The workbook asks to be recalculated"), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "placeholder-zeros.xlsx,The formula was never calculated",
        "east-asian-date.xlsx,The spreadsheet has turned this cell into a date"
    })
    void refusesWithTheTrueCause(String name, String cause) {
        String message = assertThrows(InputException.class, () -> Scenarios.read(FOLDER.resolve(name)))
                .getMessage();
        assertTrue(message.contains("sheet arcs, row 2, column cost (E2): error: " + cause), message);
    }

    @Test
    void refusesAnOldWorkbookThatIsCutShort() throws IOException {
        byte[] bytes = Files.readAllBytes(FOLDER.resolve("merged.xls"));
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Path cut = Files.write(temp.resolve("cut.xls"), Arrays.copyOf(bytes, 8 + random.nextInt(bytes.length / 2)));
            assertTrue(assertThrows(InputException.class, () -> Scenarios.read(cut))
                    .getMessage()
                    .contains("damaged"));
        }
    }

    private static String values(Path file) throws InputException {
        List<String> values = new ArrayList<>();
        try (var sheets = new SheetFile(file, new Reading(file, ReadOptions.DETECT))) {
            DataTable table = sheets.table(name -> false);
            assertEquals(List.of("case", "value"), table.names().subList(0, 2));
            table.forEach(row -> {
                Cell cell = row.cell(1);
                values.add(cell.type() + " " + cell.text()
                        + cell.currency().map(mark -> " " + mark.text()).orElse(""));
            });
        }
        return String.join("|", values);
    }
}
