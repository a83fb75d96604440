package org.haulberg.study.parameter;

import java.math.BigDecimal;

/** Reads and writes the numbers of a study, the same way in every locale. */
public final class Decimals {
    private static final int LONGEST = 400;

    private Decimals() {}

    /**
     * Reads a finite number with a decimal point.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double parse(String text) {
        try {
            double value = text.length() > LONGEST ? Double.NaN : new BigDecimal(text.strip()).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            String hint = text.contains(",") ? "; write decimals with a point, as in 1.5" : "";
            throw new IllegalArgumentException("'" + text + "' is not a number" + hint, notANumber);
        }
        throw new IllegalArgumentException("'" + text + "' is too large a number");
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
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }
}
