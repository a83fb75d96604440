package org.haulberg.ui.grid.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pasting, filling, sorting and filtering, without widgets. */
class SheetsTest {
    private final Scenario scenario = ScenarioEdits.newScenario("Test");

    @BeforeEach
    void buildByPasting() throws EditRefusedException {
        paste(Sheets.NODES, 0, 0, "A\tAachen\r\nB\t\r\nC\tCelle\r\n");
        paste(Sheets.ARCS, 0, 0, "from\tto\tCost\ttwo_way\nA\tB\t10\tTRUE\nB\tC\t2,5\t\nA\tC\t9\t0\n");
        paste(Sheets.CARRIERS, 0, 0, "c1\t15\nc2\t17\n");
        paste(Sheets.PLANTS, 0, 0, "A\t100\t\t\t20\t2");
        paste(Sheets.MARKETS, 0, 0, "B\t3\t3000\nC\t4\t2000\n");
    }

    @Test
    void aWholeScenarioCanBePasted() {
        assertEquals("a1\tA\tB\tyes\t10\na2\tB\tC\tno\t2.5\na3\tA\tC\tno\t9\n", all(view(Sheets.ARCS)));
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void aBlockOverwritesRowsAndThenAddsThem() throws EditRefusedException {
        paste(Sheets.NODES, 2, 1, "Cologne\t1\t2\nDresden\t3\t4\n\t\t\n");
        assertEquals(
                "A\tAachen\t\t\tyes\t\t\nB\t\t\t\tyes\t\t\nC\tCologne\t1\t2\tyes\t\t\nn4\tDresden\t3\t4\tyes\t\t\n",
                all(view(Sheets.NODES)));
    }

    @Test
    void oneBadCellRefusesTheWholeBlock() {
        assertRefused(
                "Row 2, column Cost: \"abc\" is not a number. Nothing was changed.", Sheets.ARCS, 0, 4, "1\nabc\n");
        assertRefused(
                "Row 5, column Id: Another node has the id \"D\". Nothing was changed.", Sheets.NODES, 3, 0, "D\nD\n");
        assertRefused("Row 4: A new row needs a value for \"From\". Nothing was changed.", Sheets.ARCS, 3, 4, "1\n2\n");
        assertRefused("There is no column \"kost\" here.", Sheets.ARCS, 3, 0, "from\tto\tkost\nA\tB\t1\n");
        assertRefused(
                "The block is wider than the columns that are left. Paste it further to the left.",
                Sheets.ARCS,
                0,
                4,
                "1\t2");
        assertRefused(
                "Row 1, column Market: This row is market B. Its id is edited in the table above. Nothing was changed.",
                Sheets.MARKET_PERIODS.get(0),
                0,
                0,
                "C\t5\nB\t6\n");
    }

    @Test
    void aPeriodCellAddsAndRemovesItsRow() throws EditRefusedException {
        List<PlantPeriod> rows = scenario.getPlants().get(0).getPeriods();
        paste(Sheets.PLANT_PERIODS.get(0), 0, 3, "0");
        paste(Sheets.PLANT_PERIODS.get(1), 0, 3, "25");
        assertEquals("A\t2\t0\t25\t", all(view(Sheets.PLANT_PERIODS.get(3))));
        Batch.fill(view(Sheets.PLANT_PERIODS.get(0)), Cells.of(0, 0, 1, 13), "").run();
        assertFalse(rows.get(0).isSetCapacity());
        Batch.fill(view(Sheets.PLANT_PERIODS.get(1)), Cells.of(0, 0, 1, 13), "").run();
        assertEquals(List.of(), rows);
    }

    @Test
    void aPeriodPastTheHorizonKeepsItsColumn() throws EditRefusedException {
        paste(Sheets.MARKET_PERIODS.get(0), 0, 0, "node\t11\t0\nB\t7\t8\n");
        scenario.getHorizon().setEnd(2);
        assertEquals(
                "Market\t0\t1\t11\nB\t8\t\t7\n", Cells.of(0, 0, 1, 4).text(view(Sheets.MARKET_PERIODS.get(0)), true));
    }

    @Test
    void theRivalryMatrixHasTheCarrierInTheRow() throws EditRefusedException {
        paste(Sheets.RIVALRY.get(0), 0, 1, "0\t0.4\n0.6\t\n");
        assertEquals("c1\tc2\t0.4\nc2\tc1\t0.6\n", all(view(Sheets.RIVALRY.get(1))));
    }

    @Test
    void aNewOrReopenedTariffCostsWhatItsArcDoes() throws EditRefusedException {
        Batch.addRow(view(Sheets.TARIFFS)).run();
        paste(Sheets.TARIFFS, 1, 0, "c2\ta3\tall\tclosed");
        paste(Sheets.TARIFFS, 1, 4, "no");
        assertEquals("c1\ta1\t\t10\tno\nc2\ta3\t\t9\tno\n", all(view(Sheets.TARIFFS)));
    }

    @Test
    void multiplyingStartsFromTheValueThatHolds() throws EditRefusedException {
        Batch.multiply(view(Sheets.MARKET_PERIODS.get(0)), Cells.of(0, 0, 2, 2), 1.1)
                .run();
        assertEquals("B\t0\t3300\nC\t0\t2200\n", all(view(Sheets.MARKET_PERIODS.get(2))));
    }

    @Test
    void editsGoToTheRowsAsSortedAndFiltered() throws EditRefusedException {
        SheetView view = view(Sheets.ARCS);
        view.sortBy(4);
        view.filter("cost >= 9; from = a");
        assertEquals(List.of("a3", "a1"), view.rows().stream().map(Ids::of).toList());
        Batch.fillDown(view, Cells.of(0, 4, 3, 1)).run();
        assertEquals(
                List.of(9.0, 2.5, 9.0),
                scenario.getNetwork().getArcs().stream().map(Arc::getCost).toList());
        Batch.addRow(view).run();
        view.refresh(scenario);
        assertEquals(
                List.of("a3", "a1", "a4"), view.rows().stream().map(Ids::of).toList());
    }

    @Test
    void everySheetThatOwnsRowsAddsOneThatCanBeSaved() throws Exception {
        for (Sheet sheet : List.of(
                Sheets.NODES,
                Sheets.ARCS,
                Sheets.ROUTES,
                Sheets.CARRIERS,
                Sheets.TARIFFS,
                Sheets.PLANTS,
                Sheets.MARKETS,
                Sheets.RIVALRY.get(1),
                Sheets.PLANT_PERIODS.get(3),
                Sheets.MARKET_PERIODS.get(2))) {
            int before = view(sheet).total();
            Batch.addRow(view(sheet)).run();
            assertEquals(before + 1, view(sheet).total(), sheet.title());
        }
        Scenario saved = FreightFiles.read(new ByteArrayInputStream(FreightFiles.toBytes(scenario)), "");
        assertEquals(
                List.of("route"),
                ScenarioValidator.validate(saved).stream()
                        .filter(Finding::isError)
                        .map(finding -> Labels.of(finding.element()))
                        .toList());
    }

    @Test
    void theOtherRulesColumnsAreHiddenUnlessTheyHoldValues() throws EditRefusedException {
        assertEquals("Id, Own price sensitivity, Cost factor, Handling cost, Sample", headings(Sheets.CARRIERS));
        assertFalse(Sheets.SOURCING.isOffered(scenario));

        scenario.setMarketRule(RuleKind.TENDER);
        String tender = "Id, Cost factor, Handling cost, Owner, Max markup, Service factor, Fleet, Sample";
        assertEquals(tender + ", Own price sensitivity", headings(Sheets.CARRIERS));
        Batch.fill(view(Sheets.CARRIERS), Cells.of(0, 8, 2, 1), "").run();
        Batch.addRow(view(Sheets.CARRIERS)).run();
        assertEquals(tender, headings(Sheets.CARRIERS));
        assertFalse(Sheets.RIVALRY.get(1).isOffered(scenario));
    }

    @Test
    void periodsGoByTheCalendarInHeadingsCellsSortingAndFilters() throws EditRefusedException {
        scenario.setMarketRule(RuleKind.TENDER);
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 1, 1));
        paste(Sheets.FLEETS.get(0), 0, 4, "40");
        paste(Sheets.FLEETS.get(1), 1, 0, "c2\tFeb 2027\t20\nc2\tDec 2027\t120\nc2\t0\t10\n");

        SheetView list = view(Sheets.FLEETS.get(1));
        list.sortBy(1);
        list.filter("period > Jan 2027");

        assertTrue(headings(Sheets.FLEETS.get(0)).startsWith("Carrier, Jan 2027, Feb 2027"));
        assertEquals("c2\tFeb 2027\t20\nc1\tApr 2027\t40\nc2\tDec 2027\t120\n", all(list));
    }

    @Test
    void aNewLaneIsClosedUntilItHasACost() throws EditRefusedException {
        Batch.addRow(view(Sheets.LANE_COSTS)).run();
        assertTrue(scenario.getLaneCosts().get(0).isClosed());
        paste(Sheets.LANE_COSTS, 0, 4, "12");
        assertEquals("A\tB\tc1\t\t12\tno", all(view(Sheets.LANE_COSTS)));
    }

    @Test
    void awkwardIdsSurviveTheClipboardAndStayText() {
        List<String> ids = List.of("=SUM(A1)", "007", "'=x", "'plain", "a\tb", "two\nlines", "\"q\"", "5\" pipe", "");
        String text = Block.format(List.of(ids.stream().map(Block::guard).toList()));
        assertTrue(text.startsWith("'=SUM(A1)\t'007\t"), text);
        assertEquals(List.of(ids), Block.parse(text));
    }

    private void assertRefused(String reason, Sheet sheet, int row, int column, String text) {
        String before = all(view(sheet));
        assertEquals(
                reason,
                assertThrows(EditRefusedException.class, () -> paste(sheet, row, column, text))
                        .getMessage());
        assertEquals(before, all(view(sheet)));
    }

    private void paste(Sheet sheet, int row, int column, String text) throws EditRefusedException {
        Batch.paste(view(sheet), Cells.of(row, column, 1, 1), Block.parse(text), EnteredNumbers.typed())
                .run();
    }

    private String headings(Sheet sheet) {
        return view(sheet).columns().stream().map(SheetColumn::label).collect(Collectors.joining(", "));
    }

    private SheetView view(Sheet sheet) {
        return new SheetView(sheet, scenario);
    }

    private static String all(SheetView view) {
        return Cells.of(0, 0, view.rows().size(), view.columns().size()).text(view, false);
    }
}
