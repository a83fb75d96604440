package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The labels of period 6, read off a calendar. */
class PeriodCalendarTest {
    @ParameterizedTest
    @CsvSource({
        "2027-01-01, month, 1, Jul 2027",
        "2026-01-01, Quarters, 1, Q3 2027",
        "2026-01-01, year, 0.25, Q3 2027",
        "2021-01-01, year, 1, 2027",
        "2021-04-01, year, 1, 2027-04-01",
        "2026-02-01, quarter, 1, 2027-08-01",
        "2027-01-31, month, 1, 2027-07-31",
        "2027-01-04, week, 1, 2027-02-15",
        "2027-01-01, day, 0.5, 2027-01-04 (period 6)"
    })
    void aLabelIsAsShortAsIsTrue(LocalDate first, String unit, double step, String label) {
        assertEquals(
                label,
                Periods.of(0, 8 * step, step, 0).withCalendar(first, unit).label(6));
    }

    @Test
    void withoutACalendarAPeriodHasItsNumber() {
        Periods periods = Periods.of(0, 8, 1, 0);

        assertEquals("period 6", periods.label(6));
        assertThrows(IllegalArgumentException.class, () -> periods.withCalendar(LocalDate.EPOCH, "season"));
    }
}
