package org.haulberg.model.editing;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Reads numbers and flags as people type them and as spreadsheets copy them, whatever the locale. */
public final class TypedText {
    private static final Pattern SPACED = Pattern.compile("[-+]?\\d{1,3}([ '\u00A0\u202F\u2019]\\d{3})+([.,]\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS =
            Pattern.compile("[-+]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d+|(\\.\\d{3}){2,})");

    private TypedText() {}

    /**
     * Takes a decimal point or comma, thousands separators and a percent sign. A single point is always the decimal
     * point. A single comma before three digits could be either, and is refused.
     */
    public static double number(String text) throws EditRefusedException {
        String number = text.strip().replace('\u2212', '-');
        boolean percent = number.endsWith("%");
        if (percent) {
            number = number.replaceFirst("[ \u00A0\u202F]?%$", "");
        }
        if (AMBIGUOUS.matcher(number).matches()) {
            throw new EditRefusedException("\"" + number + "\" can be read in two ways. Write "
                    + number.replace(",", "") + " or " + number.replace(',', '.') + ".");
        } else if (SPACED.matcher(number).matches()) {
            number = number.replaceAll("[^-+\\d.,]", "");
        } else if (COMMA_GROUPS.matcher(number).matches()) {
            number = number.replace(",", "");
        } else if (POINT_GROUPS.matcher(number).matches()) {
            number = number.replace(".", "");
        }
        OptionalDouble value = Numbers.parse(number.replace(',', '.'));
        if (value.isEmpty()) {
            throw new EditRefusedException(
                    text.isBlank() ? "Enter a number." : "\"" + Labels.brief(text) + "\" is not a number.");
        }
        return percent ? Numbers.tidy(value.getAsDouble() / 100) : value.getAsDouble();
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
