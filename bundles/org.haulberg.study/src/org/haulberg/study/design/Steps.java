package org.haulberg.study.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.study.parameter.Decimals;

/**
 * The numbers that a sweep goes through.
 *
 * @param text    as the user wrote them
 * @param numbers in order
 */
public record Steps(String text, List<Double> numbers) {
    private static final int MOST = 100_000;

    /** Copies the numbers. */
    public Steps {
        numbers = List.copyOf(numbers);
    }

    /**
     * Reads {@code FROM:TO:STEP}, which includes TO if a step lands on it, or numbers with commas between. Steps are
     * added in decimal, so that 0.6 and three steps of 0.1 is 0.9.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Steps parse(String text) {
        List<Double> numbers = new ArrayList<>();
        if (!text.contains(":")) {
            for (String number : text.split(",", -1)) {
                numbers.add(Decimals.parse(number));
            }
            return new Steps(text.strip(), numbers);
        }
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException("'" + text + "' is not FROM:TO:STEP, such as 0.6:1.5:0.1");
        }
        BigDecimal from = BigDecimal.valueOf(Decimals.parse(parts[0]));
        BigDecimal to = BigDecimal.valueOf(Decimals.parse(parts[1]));
        BigDecimal step = BigDecimal.valueOf(Decimals.parse(parts[2]));
        if (step.signum() == 0 || to.subtract(from).signum() * step.signum() < 0) {
            throw new IllegalArgumentException("a step of " + parts[2].strip() + " does not lead from "
                    + parts[0].strip() + " to " + parts[1].strip());
        }
        double steps = Math.floor(
                to.subtract(from).divide(step, MathContext.DECIMAL128).doubleValue() + 1e-9);
        if (steps >= MOST) {
            throw new IllegalArgumentException("'" + text + "' has more than " + MOST + " steps; take larger ones");
        }
        for (int index = 0; index <= steps; index++) {
            numbers.add(from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue());
        }
        return new Steps(text.strip(), numbers);
    }
}
