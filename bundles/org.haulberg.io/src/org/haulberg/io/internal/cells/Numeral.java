package org.haulberg.io.internal.cells;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.ReadOptions.DecimalMark;

/**
 * A number as people write it, with thousands separators, either decimal mark, a percent sign or a currency sign.
 *
 * @param withPoint the value if the decimal mark is a point, or NaN if it cannot be
 * @param withComma the value if the decimal mark is a comma, or NaN if it cannot be
 */
record Numeral(double withPoint, double withComma) {
    private static final int MAX_LENGTH = 400;
    /** From an ASCII sign to its twin in East Asian text. */
    private static final int FULL_WIDTH = '\uFF01' - '!';

    private static final String CURRENCIES = "$\u20AC\u00A3\u00A5";
    private static final Pattern WITH_POINT = pattern(",", "\\.");
    private static final Pattern WITH_COMMA = pattern("\\.", ",");

    static Numeral of(String text) {
        if (text.length() > MAX_LENGTH) {
            return new Numeral(Double.NaN, Double.NaN);
        }
        StringBuilder plain = new StringBuilder();
        for (char typed : text.toCharArray()) {
            char c = typed >= '\uFF01' && typed <= '\uFF5E' ? (char) (typed - FULL_WIDTH) : typed;
            plain.append(c == '\u2212' ? '-' : c == '\u2019' ? '\'' : TextGuard.isSpace(c) ? ' ' : c);
        }
        boolean percent = strip(plain, "%");
        if (!percent) {
            strip(plain, CURRENCIES);
        }
        return new Numeral(read(WITH_POINT.matcher(plain), percent), read(WITH_COMMA.matcher(plain), percent));
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && Double.compare(withPoint, withComma) != 0;
    }

    /** The decimal mark that the spelling proves, if any. */
    Optional<DecimalMark> proves() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return Optional.empty();
        }
        return Optional.of(Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    double value(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** Removes one of the signs from the end, the beginning, or just after a leading minus. */
    private static boolean strip(StringBuilder text, String signs) {
        for (int at : new int[] {text.length() - 1, 0, text.indexOf("-") == 0 ? 1 : 0}) {
            if (at >= 0 && at < text.length() && signs.indexOf(text.charAt(at)) >= 0) {
                text.deleteCharAt(at);
                text.replace(0, text.length(), text.toString().strip());
                return true;
            }
        }
        return false;
    }

    private static Pattern pattern(String thousands, String decimal) {
        String grouped = "[1-9]\\d{0,2}(?:(?:" + thousands + "\\d{3})+|(?:[ ']\\d{3})+)|[1-9]\\d?(?:,\\d\\d)+"
                + thousands + "\\d{3}";
        return Pattern.compile("([+-]?)(" + grouped + "|\\d*)(?:" + decimal + "(\\d*))?(?:[eE]([+-]?\\d{1,4}))?");
    }

    private static double read(Matcher parts, boolean percent) {
        if (!parts.matches()) {
            return Double.NaN;
        }
        StringBuilder whole = new StringBuilder();
        parts.group(2).chars().filter(Character::isDigit).forEach(whole::appendCodePoint);
        String fraction = parts.group(3) == null ? "" : parts.group(3);
        boolean groupedWithExponent =
                parts.group(4) != null && whole.length() < parts.group(2).length();
        if (whole.isEmpty() && fraction.isEmpty() || groupedWithExponent) {
            return Double.NaN;
        }
        int exponent = (parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4))) - (percent ? 2 : 0);
        return Double.parseDouble(parts.group(1) + whole + "." + fraction + "e" + exponent);
    }
}
