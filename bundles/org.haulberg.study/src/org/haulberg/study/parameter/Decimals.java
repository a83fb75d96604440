package org.haulberg.study.parameter;

import java.math.BigDecimal;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Numbers;

/** Reads and writes the numbers of a study, the same way in every locale. */
public final class Decimals {
    private Decimals() {}

    /**
     * Reads a finite number, as {@link Numeral#alone} does, but no percentage: 10% could be a factor or a rise.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double parse(String text) {
        if (text.contains("%")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a number here: write 0.1 for a tenth, or a factor of 1.1 for a tenth more");
        }
        try {
            return Numeral.alone(text);
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException("'" + text + "' " + unreadable.getMessage(), unreadable);
        }
    }

    /**
     * Reads a whole number.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parseWhole(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException notWhole) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number", notWhole);
        }
    }

    /** Text that reads back as exactly this finite number. */
    public static String format(double value) {
        BigDecimal decimal = new BigDecimal(Numbers.format(value)).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }
}
