package org.haulberg.model.columns;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.text.Numbers;

/** The numbers that a column allows. */
public final class Range {
    /** Past these, the squares and quotients in the model leave the range of a double. */
    private static final double LARGEST = 1e30;

    private static final double LEAST_POSITIVE = 1e-30;

    private final boolean open;
    private final double low;
    private final double high;

    Range(EStructuralFeature feature) {
        open = Annotations.has(feature, "above");
        low = Annotations.number(feature, open ? "above" : "min", -LARGEST);
        high = Annotations.number(feature, "max", LARGEST);
    }

    /** The lower end. */
    public double low() {
        return low;
    }

    /** Whether the lower end itself is refused. */
    public boolean excludesLow() {
        return open;
    }

    /** The upper end, which is allowed. */
    public double high() {
        return high;
    }

    /** Whether a number is allowed. */
    public boolean contains(double value) {
        return value >= low && value <= high && (!open || value - low >= LEAST_POSITIVE);
    }

    /** A sentence that says what to enter in place of a number, if that is not allowed. */
    public Optional<String> problem(double value) {
        if (contains(value)) {
            return Optional.empty();
        } else if (!(Math.abs(value) <= LARGEST)) {
            return Optional.of("Enter a finite number, no larger than " + Numbers.format(LARGEST) + ".");
        } else if (open && value > low && value <= high) {
            return Optional.of("Enter at least " + Numbers.format(LEAST_POSITIVE) + ".");
        }
        return Optional.of((open || high < LARGEST ? "Enter a number " : "Enter ") + this + ".");
    }

    /** The range in words, such as {@code 0 or more}; empty if it takes any number. */
    @Override
    public String toString() {
        String from = Numbers.format(low);
        if (high < LARGEST) {
            return (open ? "above " + from + " and up to " : "from " + from + " to ") + Numbers.format(high);
        }
        return open ? "above " + from : low > -LARGEST ? from + " or more" : "";
    }
}
