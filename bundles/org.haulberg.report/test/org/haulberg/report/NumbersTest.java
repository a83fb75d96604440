package org.haulberg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void writesTheSameInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals("64,848,723", Numbers.amount(64_848_722.9));
            assertEquals("3.142", Numbers.amount(Math.PI));
            assertEquals("+12.5%", Numbers.percentChange(0.125));
            assertEquals("1.5e-07", Numbers.significant(1.5e-7, 3));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void roundsBeforeChoosingASuffix() {
        assertEquals("64.8M", Numbers.compact(64_848_722.9, 3));
        assertEquals("1M", Numbers.compact(999_999, 3));
        assertEquals("-2.5k", Numbers.compact(-2500, 3));
    }

    @Test
    void showsSmallSharesAndMissingNumbers() {
        assertEquals("0.012%", Numbers.percent(0.00012));
        assertEquals("0%", Numbers.percentChange(-1e-12));
        assertEquals("–", Numbers.change(Double.NaN));
    }
}
