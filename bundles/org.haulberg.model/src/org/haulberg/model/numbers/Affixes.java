package org.haulberg.model.numbers;

import java.util.Optional;

/** What stands before and after a number's digits: a sign, an accountant's brackets, a percent sign and a currency. */
final class Affixes {
    private int signs;
    private boolean negative;
    private boolean percent;
    private CurrencyMark currency;

    private Affixes() {}

    /** Reads both sides; empty if anything else stands there, or anything twice. */
    static Optional<Affixes> of(String before, String after) {
        var affixes = new Affixes();
        boolean brackets = before.indexOf('(') >= 0 && after.indexOf(')') >= 0;
        if (brackets) {
            affixes.signs++;
            affixes.negative = true;
        }
        boolean known = affixes.take(brackets ? without(before, '(') : before, "+-")
                && affixes.take(brackets ? without(after, ')') : after, "-");
        return known && affixes.signs <= 1 && !(affixes.percent && affixes.currency != null)
                ? Optional.of(affixes)
                : Optional.empty();
    }

    boolean negative() {
        return negative;
    }

    boolean percent() {
        return percent;
    }

    Optional<CurrencyMark> currency() {
        return Optional.ofNullable(currency);
    }

    private boolean take(String side, String allowedSigns) {
        String rest = side.strip();
        if (rest.isEmpty()) {
            return true;
        }
        for (int at : new int[] {0, rest.length() - 1}) {
            if (allowedSigns.indexOf(rest.charAt(at)) >= 0) {
                negative = rest.charAt(at) == '-';
                return ++signs == 1 && take(rest.substring(0, at) + rest.substring(at + 1), allowedSigns);
            }
        }
        if (rest.equals("%") && !percent) {
            percent = true;
            return true;
        }
        CurrencyMark mark = CurrencyMark.of(rest).orElse(null);
        if (mark == null || currency != null && !currency.agreesWith(mark)) {
            return false;
        }
        if (currency == null || mark.codes().size() < currency.codes().size()) {
            currency = mark;
        }
        return true;
    }

    private static String without(String text, char bracket) {
        int at = text.indexOf(bracket);
        return text.substring(0, at) + text.substring(at + 1);
    }
}
