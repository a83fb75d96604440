package org.haulberg.study.parameter;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A run of periods, counted from 0.
 *
 * @param first the first period in it
 * @param last  the last period in it
 */
public record PeriodRange(int first, int last) {
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

    /** Refuses an empty run. */
    public PeriodRange {
        if (first < 0 || last < first) {
            throw new IllegalArgumentException("periods " + first + "-" + last + " must run upwards from 0 or more");
        }
    }

    /**
     * Reads {@code 3} or {@code 3-6}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static PeriodRange parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a period or a run of periods, such as 3 or 3-6");
        }
        return new PeriodRange(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(parts.group(2) == null ? 1 : 2)));
    }

    /**
     * These periods, if a horizon of so many has them.
     *
     * @throws IllegalArgumentException if it does not
     */
    public PeriodRange within(int count) {
        if (last >= count) {
            throw new IllegalArgumentException("there is no period " + last + ": periods run from 0 to " + (count - 1));
        }
        return this;
    }

    /** The periods, in order. */
    public IntStream stream() {
        return IntStream.rangeClosed(first, last);
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
