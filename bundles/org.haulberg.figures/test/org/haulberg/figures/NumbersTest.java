package org.haulberg.figures;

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
            assertEquals("1.5e-7", Numbers.significant(1.5e-7, 3));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aColumnShowsFiveDigitsOfItsLargestInAnyUnit() {
        assertEquals("-1,234,568", Format.AMOUNT.column(-1_234_567.8).apply(-1_234_567.8));
        assertEquals("3.000", Format.AMOUNT.column(64.8487, 3).apply(3));
        assertEquals("0.00012340", Format.AMOUNT.column(0.0001234).apply(0.0001234));
        assertEquals("1,609.88", Format.PRICE.column(1609.876).apply(1609.876));
        assertEquals("12", Format.AMOUNT.column(12, 7, Double.NaN).apply(12));
    }

    @Test
    void aColumnHidesDustButNoSmallAmount() {
        assertEquals("0.4", Format.AMOUNT.column(50_000.5).apply(0.4));
        assertEquals("0.00", Format.AMOUNT.column(500.5).apply(-1e-9));
    }

    @Test
    void aRatioHasTwoDigits() {
        assertEquals("1e-6", Numbers.ratio(9.99e-7));
        assertEquals("0.04", Numbers.ratio(0.04));
        assertEquals("0", Numbers.ratio(0));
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
