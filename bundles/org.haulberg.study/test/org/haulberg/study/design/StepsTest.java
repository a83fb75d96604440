package org.haulberg.study.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
    @Test
    void countsInDecimalAndIncludesTheEnd() {
        assertEquals(
                List.of(0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5),
                Steps.parse("0.6:1.5:0.1").numbers());
    }

    @Test
    void runsDownwardsStopsShortAndTakesLists() {
        assertEquals(List.of(2.0, 1.5, 1.0), Steps.parse("2:1:-0.5").numbers());
        assertEquals(List.of(0.0, 0.4, 0.8), Steps.parse("0:1:0.4").numbers());
        assertEquals(List.of(1.0), Steps.parse("1:1:0.1").numbers());
        assertEquals(List.of(0.2, 5.0, 1e3), Steps.parse("0.2, 5,1e3").numbers());
    }

    @Test
    void aRangeMayHaveDecimalCommas() {
        assertEquals(List.of(0.6, 0.7, 0.8), Steps.parse("0,6:0,8:0,1").numbers());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1:2", "1:2:0", "2:1:0.1", "1:2:NaN", "0:1:1e-9", "1e999", "1,,2", "1d", "0:1e308:1e-308"})
    void refuses(String text) {
        assertThrows(IllegalArgumentException.class, () -> Steps.parse(text));
    }
}
