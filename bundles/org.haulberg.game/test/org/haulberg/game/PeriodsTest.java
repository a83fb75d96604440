package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** The two conventions of time. */
class PeriodsTest {
    @Test
    void periodsLastOneStepEach() {
        Periods periods = Periods.of(2020, 2021.5, 0.5, 0.1);

        assertEquals(3, periods.count());
        assertEquals(2021, periods.time(2));
        assertEquals(0.5, periods.span(0));
        assertEquals(0.5 * Math.exp(-0.1), periods.weight(2), 1e-15);
    }

    @Test
    void thePaperHasOneMoreWhoseSalesComeOutOfNoStock() {
        Periods periods = Periods.asInPaper(0, 4, 2, 0.1);

        assertEquals(3, periods.count());
        assertEquals(0, periods.span(0));
        assertEquals(1, periods.span(1));
        assertEquals(Math.exp(-0.4), periods.weight(2), 1e-15);
    }

    @Test
    void theStepMustDivideTheHorizonButForRounding() {
        assertEquals(3, Periods.of(0, 0.3, 0.1, 0).count());
        assertThrows(IllegalArgumentException.class, () -> Periods.of(0, 10, 3, 0));
        assertThrows(IllegalArgumentException.class, () -> Periods.of(0, 0, 1, 0));
    }
}
