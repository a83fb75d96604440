package org.haulberg.model.editing;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.haulberg.model.Calendars;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.numbers.YesOrNo;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;
import org.haulberg.model.text.PeriodLabels;

/** Reads numbers and flags as people type them and as spreadsheets copy them, whatever the locale. */
public final class TypedText {
    private TypedText() {}

    /**
     * Takes a decimal point or comma, thousands separators, a percent sign and a currency. A single point is always the decimal
     * point. A single comma before three digits could be either, and is refused.
     */
    public static double number(String text) throws EditRefusedException {
        try {
            return Numeral.alone(text);
        } catch (IllegalArgumentException unreadable) {
            throw new EditRefusedException(
                    text.isBlank()
                            ? "Enter a number."
                            : "\"" + Labels.brief(text) + "\" " + unreadable.getMessage() + ".");
        }
    }

    /** Takes yes and no, true and false, 1 and 0, in any letter case, and the words of spreadsheets in other languages. */
    public static boolean flag(String text) throws EditRefusedException {
        return YesOrNo.read(text.strip())
                .orElseThrow(() -> new EditRefusedException("\"" + Labels.brief(text) + "\" is neither yes nor no."));
    }

    static int period(String text, PeriodLabels labels) throws EditRefusedException {
        OptionalInt dated = labels.find(text);
        if (dated.isPresent()) {
            return dated.getAsInt();
        }
        double number = Numbers.parse(text.strip().replace(',', '.')).orElse(-1);
        if (number < 0 || number != (int) number) {
            throw new EditRefusedException("\"" + Labels.brief(text) + "\" is not a period. " + labels.advice());
        }
        return (int) number;
    }

    static Object choice(ScenarioColumn column, String text) throws EditRefusedException {
        List<String> words = column.choices();
        return column.choice(text)
                .orElseThrow(() -> new EditRefusedException("\"" + Labels.brief(text) + "\" is "
                        + (words.size() == 2
                                ? "neither " + words.get(0) + " nor " + words.get(1)
                                : "not " + Labels.either(words))
                        + "."));
    }

    static LocalDate date(String text) throws EditRefusedException {
        return Calendars.firstDay(text)
                .orElseThrow(() -> new EditRefusedException("\"" + Labels.brief(text)
                        + "\" is not a date that can be read in one way only. Write it as 2027-01-31."));
    }
}
