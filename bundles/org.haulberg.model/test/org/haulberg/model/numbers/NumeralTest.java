package org.haulberg.model.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.NumberFormat;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and money as they are written. The values are what the spellings mean, or what the JDK was given. */
class NumeralTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$-|0|$",
                "$ -|0|$",
                "-   €|0|€",
                "CHF –|0|CHF",
                "12.50 EUR|12.5|EUR",
                "R$ 12.00|12|R$",
                "CHF 12.50|12.5|CHF",
                "₹12.50|12.5|₹",
                "12.50 zł|12.5|zł",
                "₹1,23,456.50|123456.5|₹",
                "($1,234.50)|-1234.5|$",
                "$ (7.00)|-7|$",
                "-$5|-5|$",
                "$-5|-5|$",
                "1.234,50- €|-1234.5|€",
                "Fr. 12.–|12|Fr.",
                "12,- Kč|12|Kč",
                "Rs.50|50|Rs.",
                "$.50|0.5|$",
                "$12 USD|12|USD",
                "USD $12|12|USD $",
                "1 200 Ft|1200|Ft",
                "600円|600|円",
                "12,5 kr.|12.5|kr.",
                "(3)|-3|",
                "3-|-3|"
            })
    void readsMoneyAsAccountantsWriteIt(String text, double value, String currency) {
        assertEquals(value, Numeral.alone(text));
        assertEquals(
                currency, Numeral.of(text).currency().map(CurrencyMark::text).orElse(null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-", "$", "5 t", "5k", "$5M", "12 ft", "50¢", "5 TON", "$5 EUR", "$5%", "--5", "(-5)", "(5", "5+",
                "1-2", "DN-93", "1,2,3", "NaN", "0x10", "1e", "."
            })
    void refusesWhatOnlyLooksLikeANumber(String text) {
        assertFalse(Numeral.of(text).isNumber());
        assertThrows(IllegalArgumentException.class, () -> Numeral.alone(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en-US", "en-GB", "en-IN", "en-ZA", "de-DE", "de-CH", "de-AT", "fr-FR", "fr-CA", "nl-NL", "pt-BR",
                "pl-PL", "cs-CZ", "hu-HU", "sv-SE", "da-DK", "nb-NO", "ro-RO", "ru-RU", "uk-UA", "tr-TR", "es-MX",
                "zh-CN", "ja-JP", "ko-KR", "th-TH", "vi-VN", "id-ID", "ms-MY", "he-IL"
            })
    void readsWhatALocaleWritesAndKnowsItsCurrency(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setMinimumFractionDigits(2);
        for (double value : new double[] {12.5, -1234567.25}) {
            String text = format.format(value);
            assertEquals(value, Numeral.alone(text), text);
            assertTrue(
                    Numeral.of(text)
                            .currency()
                            .orElseThrow()
                            .codes()
                            .contains(format.getCurrency().getCurrencyCode()),
                    text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "USD,$,true",
        "US dollars,EUR,false",
        "k€,EUR,true",
        "EUR/t,$,false",
        "thousand USD,R$,false",
        "JPY,¥,true"
    })
    void comparesAUnitWithAMark(String unit, String mark, boolean agree) {
        assertEquals(
                agree,
                CurrencyMark.in(unit)
                        .orElseThrow()
                        .agreesWith(CurrencyMark.of(mark).orElseThrow()));
    }
}
