package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amounts with a currency in a scenario's tables. */
class MoneyTest {
    @TempDir
    private Path temp;

    @ParameterizedTest
    @CsvSource({"' $-   ',0", "12.50 EUR,12.5", "R$ 12.00,12", "CHF 12.50,12.5", "₹12.50,12.5", "12.50 zł,12.5"})
    void readsAnAmountAloneInItsColumn(String cell, double cost) throws IOException, InputException {
        LoadedScenario loaded = load(new SmallTables().edit("arcs.csv", "7.25", cell));
        assertEquals(cost, loaded.scenario().getNetwork().getArcs().get(0).getCost());
        assertEquals(List.of(), loaded.warnings());
    }

    @Test
    void refusesTwoCurrenciesInAColumn() {
        assertRefused(
                new SmallTables().edit("arcs.csv", "7.25", "$4.00").edit("arcs.csv", "1.125", "¥600"),
                "row 3, column cost: error: The column has two currencies, ¥ here and $ in row 2");
    }

    @Test
    void refusesACurrencyThatIsNotTheScenarios() throws IOException, InputException {
        SmallTables tables =
                new SmallTables().edit("arcs.csv", "7.25", "7.25 €").edit("plants.csv", ",19,", ",$19,");
        assertRefused(tables.with("scenario.csv", "money_unit\nUSD\n"), "is in €, but the scenario's money is in USD");
        assertEquals(
                List.of(),
                load(tables.with("scenario.csv", "money_unit,cost_unit\nUSD,EUR/t\n"))
                        .warnings());
    }

    @Test
    void warnsOfColumnsThatDifferWhereNoCurrencyIsStated() throws IOException, InputException {
        String warnings = load(new SmallTables().edit("plants.csv", ",19,3.8", ",$19,3.80 €"))
                .warnings()
                .toString();
        assertTrue(
                warnings.matches(".*holding_cost: warning: The amount is in €, but .*production_cost is in \\$.*"),
                warnings);
    }

    @Test
    void doesNotGuessWhatADashAloneMeans() {
        assertRefused(new SmallTables().edit("arc_costs.csv", "5.5", "-"), "it can mean zero or no value");
    }

    private void assertRefused(SmallTables tables, String expected) {
        String message = assertThrows(InputException.class, () -> load(tables)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private LoadedScenario load(SmallTables tables) throws IOException, InputException {
        return Scenarios.load(tables.writeTo(temp));
    }
}
