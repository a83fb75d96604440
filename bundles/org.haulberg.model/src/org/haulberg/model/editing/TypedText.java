package org.haulberg.model.editing;

import java.util.Locale;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Labels;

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

    /** Takes yes and no, true and false, 1 and 0, in any letter case. */
    public static boolean flag(String text) throws EditRefusedException {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw new EditRefusedException("\"" + Labels.brief(text) + "\" is neither yes nor no.");
        };
    }

    static int period(String text) throws EditRefusedException {
        double number = number(text);
        if (number < 0 || number != (int) number) {
            throw new EditRefusedException(
                    "\"" + Labels.brief(text) + "\" is not a period. Periods count 0, 1, 2 and so on.");
        }
        return (int) number;
    }

    static Convention convention(String text) throws EditRefusedException {
        Convention convention = Convention.get(text.strip().toLowerCase(Locale.ROOT));
        if (convention == null) {
            throw new EditRefusedException("\"" + Labels.brief(text) + "\" is neither periods nor paper.");
        }
        return convention;
    }
}
