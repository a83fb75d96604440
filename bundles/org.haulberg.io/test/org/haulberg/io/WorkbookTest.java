package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as spreadsheets store them, and workbooks that are damaged or too large. */
class WorkbookTest {
    private static final String NODES = "xl/worksheets/sheet3.xml";
    private static final String ARCS = "xl/worksheets/sheet4.xml";

    @TempDir
    private Path temp;

    private Scenario clean;
    private Map<String, String> parts;

    @BeforeEach
    void exportWorkbook() throws IOException, InputException {
        clean = Scenarios.read(new SmallTables().writeTo(temp));
        Scenarios.write(clean, temp.resolve("clean.xlsx"), Overwrite.OWN);
        parts = Packages.unpack(temp.resolve("clean.xlsx"));
    }

    @Test
    void readsFormulasBooleansAndIdsThatBecameNumbers() throws IOException, InputException {
        setCell(ARCS, "E2", "><f>29/4</f><v>7.25</v>");
        setCell(ARCS, "D2", " t=\"b\"><v>1</v>");
        setCell(ARCS, "A2", "><v>1.0</v>");
        setCell(ARCS, "B2", "><v>7</v>");
        setCell(ARCS, "D3", " t=\"str\"><f>IF(A1=1,\"yes\",\"\")</f><v></v>");
        setCell(NODES, "A2", " s=\"" + addStyle("000") + "\"><v>7</v>");
        setCell(ARCS, "B3", " t=\"inlineStr\"><is><t>K&#246;ln</t></is>");
        setCell("xl/worksheets/sheet6.xml", "A2", " t=\"inlineStr\"><is><t>'007</t></is>");
        setCell(NODES, "B3", " t=\"inlineStr\"><is><t> 1,5 </t></is>");
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("\"arc_costs\"", "\"Arc Costs \""));
        assertEquals(SmallTables.freight(clean), SmallTables.freight(Scenarios.read(pack())));
    }

    static Stream<Arguments> badCells() {
        return Stream.of(
                arguments("><f>1/0</f>", "sheet arcs, row 2, column cost (E2): error: The formula has no stored value"),
                arguments("><f>1+1</f><v/>", "(E2): error: The formula has no stored value"),
                arguments(" t=\"e\"><f>1/0</f><v>#DIV/0!</v>", "(E2): error: The cell holds the error '#DIV/0!'"),
                arguments(
                        " t=\"d\"><v>2026-01-02</v>", "(E2): error: The spreadsheet has turned this cell into a date"),
                arguments(" t=\"s\"><v>2000000000</v>", "a cell refers to text that is missing"),
                arguments("><v>1</v></c><c r=\"ZZZZZZ2\">", "a cell lies beyond the last column"),
                arguments(">" + "<a>".repeat(100) + "</a>".repeat(100), "nests XML deeper than the limit"),
                arguments(" t=\"inlineStr\"><is><t>" + "x".repeat(3 << 20) + "</t></is>", "beyond the limit of 1 MB"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badCells")
    void refusesACellClearly(String cell, String expected) throws IOException {
        setCell(ARCS, "E2", cell);
        assertRefused(pack(), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fullCalcOnLoad=\"true\"", "calcCompleted=\"0\"", "calcMode=\"manual\" calcOnSave=\"0\""})
    void refusesAZeroThatTheWorkbookDoesNotVouchFor(String state) throws IOException {
        setCell(ARCS, "E2", "><f>29/4</f><v>0</v>");
        parts.compute(
                "xl/workbook.xml", (name, xml) -> xml.replace("</workbook>", "<calcPr " + state + "/></workbook>"));
        assertRefused(pack(), "(E2): error: The formula was never calculated");
    }

    @Test
    void refusesAZeroOnASheetThatAsksForCalculation() throws IOException {
        setCell(ARCS, "E2", "><f>29/4</f><v>0</v>");
        parts.compute(
                ARCS, (name, xml) -> xml.replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad=\"1\"/>"));
        assertRefused(pack(), "(E2): error: The formula was never calculated");
    }

    @Test
    void refusesAMergedRangeBeyondTheLimit() throws IOException {
        parts.compute(
                ARCS,
                (name, xml) -> xml.replace(
                        "</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"A2:XFD1048576\"/></mergeCells>"));
        assertRefused(pack(), "limit of ten million cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[h]", "mm:ss.0", "ggge", "aaa", "[$-F800]dddd\\,\\ mmmm", "YYYY;@"})
    void knowsADateByItsFormat(String format) throws IOException {
        setCell(ARCS, "E2", " s=\"" + addStyle(format) + "\"><v>7.25</v>");
        assertRefused(pack(), "into a date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "General",
                "0.00E+00",
                "#,##0.00 CHF",
                "[Red]0.0\\ \\k\\m",
                "General&quot; days&quot;",
                "# ?/?",
                "@"
            })
    void knowsANumberByItsFormat(String format) throws IOException, InputException {
        setCell(ARCS, "E2", " s=\"" + addStyle(format) + "\"><v>7.25</v>");
        assertEquals(SmallTables.freight(clean), SmallTables.freight(Scenarios.read(pack())));
    }

    @Test
    void namesAnIdThatBecameADate() throws IOException {
        setCell(ARCS, "A2", " s=\"" + addStyle("d\\-mmm") + "\"><v>46024</v>");
        assertRefused(
                pack(), "sheet arcs, row 2, column arc (A2): error: The spreadsheet has turned this cell into a date");
    }

    @Test
    void refusesADtd() throws IOException {
        parts.compute(
                ARCS, (name, xml) -> xml.replace("<worksheet", "<!DOCTYPE worksheet [<!ENTITY a \"b\">]><worksheet"));
        assertRefused(pack(), "declares a DTD");
    }

    @Test
    void refusesTooMuchExpansionBeforeUnpacking() throws IOException {
        byte[] bytes = Files.readAllBytes(pack());
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        int highByteOfSize = 27;
        bytes[directory + highByteOfSize] = 0x40;
        assertRefused(Files.write(temp.resolve("bomb.xlsx"), bytes), "expands to more than the limit of 512 MB");
    }

    @Test
    void refusesWhatIsNoWorkbook() throws IOException {
        assertRefused(Files.writeString(temp.resolve("text.xlsx"), "node,x\n"), "not an .xlsx workbook");
        assertRefused(Files.writeString(temp.resolve("old.xls"), ""), "save it as .xlsx");
    }

    @Test
    void isATemplateWithHelpForEveryColumnAndNoFormula() {
        List<Table> tables = Scenarios.tables(ScenarioEdits.newScenario("Empty"), ScenarioForm.WORKBOOK);
        assertEquals(12, tables.size());
        tables.forEach(table ->
                table.columns().forEach(column -> assertTrue(column.help().length() > 15, column.name())));
        assertTrue(parts.get("xl/workbook.xml").contains("name=\"help\""));
        assertTrue(parts.get(NODES).matches("(?s).*<c r=\"A2\" s=\"\\d+\" t=\"s\">.*"), "007 is a text cell");
    }

    @Test
    void goesOnInASecondSheetPastTheLastRow() throws IOException, InputException {
        int rows = 1 << 20;
        List<List<Object>> values = new ArrayList<>(Collections.nCopies(rows - 1, Collections.singletonList(null)));
        values.add(List.of(42));
        Path workbook = temp.resolve("long.xlsx");
        TableFiles.write(
                List.of(Table.of("long", "Long", List.of(Column.of("n", Column.Kind.INTEGER, "", "")), values)),
                workbook,
                "test",
                Overwrite.OWN);
        Map<String, String> written = Packages.unpack(workbook);
        assertTrue(written.get("xl/workbook.xml").contains("name=\"long (2)\""));
        assertTrue(written.get("xl/worksheets/sheet2.xml").contains("<c r=\"A2\" t=\"n\"><v>42</v>"));
    }

    private void assertRefused(Path workbook, String expected) {
        String message = assertThrows(InputException.class, () -> Scenarios.read(workbook))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private void setCell(String sheet, String address, String rest) {
        Matcher cell = Pattern.compile("<c r=\"" + address + "\".*?</c>").matcher(parts.get(sheet));
        assertTrue(cell.find(), address);
        parts.put(sheet, cell.replaceFirst(Matcher.quoteReplacement("<c r=\"" + address + "\"" + rest + "</c>")));
    }

    private int addStyle(String format) {
        String styles = parts.get("xl/styles.xml");
        parts.put(
                "xl/styles.xml",
                styles.replace("</numFmts>", "<numFmt numFmtId=\"300\" formatCode=\"" + format + "\"/></numFmts>")
                        .replace("</cellXfs>", "<xf numFmtId=\"300\"/></cellXfs>"));
        return styles.substring(styles.indexOf("<cellXfs"), styles.indexOf("</cellXfs>"))
                        .split("<xf ")
                        .length
                - 1;
    }

    private Path pack() throws IOException {
        return Packages.pack(parts, temp.resolve("changed.xlsx"));
    }
}
