package org.haulberg.model.numbers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.model.text.Numbers;

/**
 * A number as people write it: with thousands separators, either decimal mark, a percent sign, a currency before or
 * after it, and an accountant's brackets, trailing minus and dash for zero. Most spellings have one meaning. For those
 * like 1,234 that have two, the caller decides from what it knows.
 *
 * @param withPoint the value if the decimal mark is a point, or NaN if it cannot be; it may be infinite
 * @param withComma likewise if the decimal mark is a comma
 * @param currency the currency that was written with it
 */
public record Numeral(double withPoint, double withComma, Optional<CurrencyMark> currency) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, Optional.empty());
    private static final int MAX_LENGTH = 400;
    private static final int EXACT_DIGITS = 15;
    private static final int GROUP = 3;
    /** From an ASCII sign to its twin in East Asian text. */
    private static final int FULL_WIDTH = '\uFF01' - '!';

    /** Reads any text; {@link #isNumber} tells whether it is a number. */
    public static Numeral of(String text) {
        double plain = plain(text);
        if (!Double.isNaN(plain)) {
            return new Numeral(plain, text.indexOf('.') < 0 ? plain : Double.NaN, Optional.empty());
        }
        return text.length() > MAX_LENGTH ? NONE : spelt(normalize(text));
    }

    /**
     * Reads a number that stands alone, in a study or on the command line, the same in every locale. A single point is
     * the decimal point. A single comma before three digits could be either, and is refused.
     *
     * @throws IllegalArgumentException with a clause for the user, to follow the quoted text
     */
    public static double alone(String text) {
        Numeral numeral = of(text);
        if (!numeral.isNumber()) {
            throw new IllegalArgumentException("is not a number");
        } else if (numeral.isAmbiguous() && normalize(text).indexOf(',') >= 0) {
            throw new IllegalArgumentException("can be read in two ways; write " + numeral.readings());
        }
        double value = numeral.value(Notation.DECIMAL_POINT);
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("is too large a number");
        }
        return value;
    }

    /** Whether the text is a number in either notation. */
    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Whether the value depends on the notation. */
    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && Double.compare(withPoint, withComma) != 0;
    }

    /** The notation that the spelling proves, if any. */
    public Optional<Notation> proves() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return Optional.empty();
        }
        return Optional.of(Double.isNaN(withComma) ? Notation.DECIMAL_POINT : Notation.DECIMAL_COMMA);
    }

    /** The value in the notation that the spelling proves, or else in the given one. */
    public double value(Notation otherwise) {
        return proves().orElse(otherwise) == Notation.DECIMAL_POINT ? withPoint : withComma;
    }

    /** Both values of an ambiguous number, as in "1234 or 1.234". */
    public String readings() {
        return Numbers.format(withPoint) + " or " + Numbers.format(withComma);
    }

    /** The quick way for digits with at most one point that cannot be a thousands separator; NaN for all else. */
    private static double plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        long digits = 0;
        double scale = 1;
        if (text.length() - start > EXACT_DIGITS) {
            return Double.NaN;
        }
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits = 10 * digits + c - '0';
                scale *= point < 0 ? 1 : 10;
            } else if (c == '.' && point < 0 && i > start) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        boolean grouped =
                point > 0 && text.length() - point - 1 == GROUP && point - start <= GROUP && text.charAt(start) != '0';
        return grouped || text.length() == start ? Double.NaN : (start == 0 ? digits : -digits) / scale;
    }

    private static String normalize(String text) {
        var plain = new StringBuilder(text.length());
        for (char typed : text.toCharArray()) {
            char c = typed >= '\uFF01' && typed <= '\uFF5E' ? (char) (typed - FULL_WIDTH) : typed;
            if (c == '\u2212' || c == '\u2013' || c == '\u2014') {
                plain.append('-');
            } else if (c < ' ' || c > '~' && Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c <= '~' || Character.getType(c) != Character.FORMAT) {
                plain.append(c == '\u2019' ? '\'' : c);
            }
        }
        return plain.toString().strip();
    }

    private static Numeral spelt(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && !isDigit(text.charAt(start))) {
            start++;
        }
        if (start == end) {
            return accountingZero(text);
        }
        while (!isDigit(text.charAt(end - 1))) {
            end--;
        }
        // The point of "Rs.50" ends the currency; that of "$.50" begins the number.
        boolean abbreviation = start > 1 && text.charAt(start - 1) == '.' && Character.isLetter(text.charAt(start - 2));
        start -= start > 0 && isMark(text.charAt(start - 1)) && !abbreviation ? 1 : 0;
        boolean endsInMark = end < text.length() && isMark(text.charAt(end));
        end += endsInMark ? 1 : 0;
        String digits = text.substring(start, end);
        // "12.-" and "12,--" are whole amounts, not negative ones.
        String after = endsInMark ? text.substring(end).replaceFirst("^--?", "") : text.substring(end);
        Affixes affixes = Affixes.of(text.substring(0, start), after).orElse(null);
        if (affixes == null) {
            return NONE;
        }
        var numeral = new Numeral(
                read(Spellings.WITH_POINT.matcher(digits), affixes),
                read(Spellings.WITH_COMMA.matcher(digits), affixes),
                affixes.currency());
        return numeral.isNumber() ? numeral : NONE;
    }

    /** A dash beside a currency is zero. A dash alone may as well mean that there is no value. */
    private static Numeral accountingZero(String text) {
        return Affixes.of(text.replace("--", "-"), "")
                .filter(affixes -> affixes.negative() && affixes.currency().isPresent())
                .map(affixes -> new Numeral(0, 0, affixes.currency()))
                .orElse(NONE);
    }

    private static double read(Matcher parts, Affixes affixes) {
        if (!parts.matches()) {
            return Double.NaN;
        }
        var whole = new StringBuilder();
        for (char c : parts.group(1).toCharArray()) {
            if (isDigit(c)) {
                whole.append(c);
            }
        }
        String fraction = parts.group(2) == null ? "" : parts.group(2);
        boolean groupedWithExponent =
                parts.group(3) != null && whole.length() < parts.group(1).length();
        if (whole.isEmpty() && fraction.isEmpty() || groupedWithExponent) {
            return Double.NaN;
        }
        int exponent = (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3))) - (affixes.percent() ? 2 : 0);
        double size = Double.parseDouble(whole + "." + fraction + "e" + exponent);
        return affixes.negative() ? 0 - size : size;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    /** Compiled only when a number needs them. */
    private static final class Spellings {
        static final Pattern WITH_POINT = pattern(",", "\\.");
        static final Pattern WITH_COMMA = pattern("\\.", ",");

        private static Pattern pattern(String thousands, String decimal) {
            String grouped = "[1-9]\\d{0,2}(?:(?:" + thousands + "\\d{3})+|(?:[ ']\\d{3})+)|[1-9]\\d?(?:,\\d\\d)+"
                    + thousands + "\\d{3}";
            return Pattern.compile("(" + grouped + "|\\d*)(?:" + decimal + "(\\d*))?(?:[eE]([+-]?\\d{1,4}))?");
        }
    }
}
