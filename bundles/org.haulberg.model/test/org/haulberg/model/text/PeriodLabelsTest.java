package org.haulberg.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.OptionalInt;
import org.haulberg.model.TenderScenario;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Periods are shown and typed as the calendar has them. */
class PeriodLabelsTest extends TenderScenario {
    @BeforeEach
    void startInJuly() {
        scenario.getHorizon().setEnd(12);
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 7, 1));
    }

    @ParameterizedTest
    @CsvSource({"Jan 2028,6", "jan 2028,6", "2028-01,6", "2028-01-01,6", "January 2028,6", "6,6"})
    void aPeriodIsTypedByItsDateOrNumber(String typed, int period) throws EditRefusedException {
        MarketPeriod row = ScenarioEdits.addPeriod(town);

        new TextEdits(scenario)
                .prepare(row, ScenarioPackage.Literals.MARKET_PERIOD__PERIOD, typed)
                .run();

        assertEquals(period, row.getPeriod());
        assertEquals("market Town in Jan 2028", Labels.of(row));
    }

    @ParameterizedTest
    @CsvSource({"Jan 2027", "Q1 2028", "2028-01-15"})
    void anotherDateIsRefused(String typed) {
        MarketPeriod row = ScenarioEdits.addPeriod(town);

        assertEquals(
                "\"" + typed + "\" is not a period. The periods run from Jul 2027 to Jun 2028.",
                assertThrows(
                                EditRefusedException.class,
                                () -> new TextEdits(scenario)
                                        .prepare(row, ScenarioPackage.Literals.MARKET_PERIOD__PERIOD, typed))
                        .getMessage());
    }

    @Test
    void aYearIsNoPeriodsNumber() {
        scenario.setTimeUnit("year");
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 1, 1));

        assertEquals(OptionalInt.of(2), PeriodLabels.of(scenario).find("2029"));
        assertEquals("12", PeriodLabels.of(scenario).label(12), "outside the horizon");
    }
}
