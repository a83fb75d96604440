package org.haulberg.ui.grid.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what a spreadsheet of the block's language means by it. */
class EnteredNumbersTest {
    private static final int COST = 4;
    private final Scenario scenario = ScenarioEdits.newScenario("Test");
    private boolean asked;

    @BeforeEach
    void addTwoArcs() throws EditRefusedException {
        paste(Sheets.NODES, 0, "A;B", "en");
        paste(Sheets.ARCS, 0, "from\tto\tcost;A\tB\t0;B\tA\t0", "en");
    }

    /** A question is answered with what it proposes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 0;0         | 19,000;20,500     | 19000;20500  | false
            de | 0;0         | 19.000;20.500     | 19000;20500  | false
            en | 0;0         | 19.000;1.250,5    | 19000;1250.5 | false
            de | 0;0         | 19,000;1,250.5    | 19000;1250.5 | false
            en | 0;0         | 1.234;2           | 1.234;2      | false
            de | 0;0         | 1,234;2           | 1.234;2      | false
            en | 1;2         | 1.250;2.000       | 1.25;2       | false
            de | 0;0         | 19.000 €;-   €    | 19000;0      | false
            en | 0;0         | $19,000;($1,200)  | 19000;-1200  | false
            en | 18000;21000 | 19,000            | 19000;21000  | false
            en | 18000;21000 | 19.000            | 19000;21000  | true
            de | 18000;21000 | 19,000            | 19000;21000  | true
            en | 1.2;1.4     | 1,234             | 1.234;1.4    | true
            en | 0;0         | 1.234;950         | 1234;950     | true
            en | 0;0         | 19.000            | 19;0         | true
            """)
    void theBlockTheColumnAndTheLocaleDecide(String language, String before, String block, String costs, boolean asks)
            throws EditRefusedException {
        paste(Sheets.ARCS, COST, before, "en");
        paste(Sheets.ARCS, COST, block, language);
        assertEquals(
                costs,
                scenario.getNetwork().getArcs().stream()
                        .map(arc -> Numbers.format(arc.getCost()))
                        .collect(Collectors.joining(";")));
        assertEquals(asks, asked);
    }

    @ParameterizedTest
    @CsvSource({"de,false", "en,true"})
    void aBlockWithHeadingsIsDecidedAlike(String language, boolean asks) throws EditRefusedException {
        paste(Sheets.ARCS, COST, "18000;21000", "en");
        SheetView arcs = view(Sheets.ARCS);
        assertEquals(
                Optional.of(Notation.DECIMAL_COMMA),
                numbers(language).notationOf(Block.parse("Arc\tCost\n1.5\t17.500"), arcs.columns(), arcs.rows()));
        assertEquals(asks, asked);
    }

    @Test
    void idsAreNoNumbers() throws EditRefusedException {
        paste(Sheets.NODES, 0, "1.000;2,000", "de");
        assertEquals("1.000", scenario.getNetwork().getNodes().get(0).getId());
    }

    @Test
    void anotherCurrencyIsRefused() {
        scenario.setMoneyUnit(null);
        assertRefused("$4.00;¥600", "is in ¥, but an amount before it is in $");
        scenario.setMoneyUnit("USD");
        assertRefused("19.000 €", "is in €, but the scenario's money is in USD");
    }

    private void assertRefused(String block, String cause) {
        String message = assertThrows(EditRefusedException.class, () -> paste(Sheets.ARCS, COST, block, "de"))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private EnteredNumbers numbers(String language) {
        return new EnteredNumbers(Locale.forLanguageTag(language), (example, likeliest) -> {
            asked = true;
            return Optional.of(likeliest);
        });
    }

    private void paste(Sheet sheet, int column, String lines, String language) throws EditRefusedException {
        Batch.paste(view(sheet), Cells.of(0, column, 1, 1), Block.parse(lines.replace(';', '\n')), numbers(language))
                .run();
    }

    private SheetView view(Sheet sheet) {
        return new SheetView(sheet, scenario);
    }
}
