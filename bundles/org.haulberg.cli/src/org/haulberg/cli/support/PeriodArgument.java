package org.haulberg.cli.support;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.haulberg.figures.explain.Words;
import org.haulberg.game.Periods;
import org.haulberg.model.dates.DateText;

/** Reads a period that a user names: by its number, by its label, or by a day within it. */
public final class PeriodArgument {
    private PeriodArgument() {}

    /** The period's index; empty if the text names none. A label wins, since a year is a number too. */
    public static OptionalInt read(String text, Periods periods) {
        String typed = text.strip();
        OptionalInt labelled = IntStream.range(0, periods.count())
                .filter(period -> periods.label(period).equalsIgnoreCase(typed))
                .findFirst();
        if (labelled.isPresent()) {
            return labelled;
        }
        if (typed.matches("\\d{1,9}") && Integer.parseInt(typed) < periods.count()) {
            return OptionalInt.of(Integer.parseInt(typed));
        }
        return periods.date(0).isEmpty() ? OptionalInt.empty() : byDate(typed, periods);
    }

    /** What may be typed, for a message. */
    public static String choices(Periods periods) {
        int last = periods.count() - 1;
        return "0 to " + last + (periods.date(0).isEmpty() ? "" : ", or " + Words.stretch(periods, 0, last));
    }

    /** The one period that holds all of a day, month or quarter, however day and month are read. */
    private static OptionalInt byDate(String text, Periods periods) {
        int[] found = DateText.read(text).byOrder().values().stream()
                .flatMapToInt(span -> IntStream.range(0, periods.count())
                        .filter(period -> !span.start()
                                        .isBefore(periods.date(period).orElseThrow())
                                && span.end().isBefore(periods.date(period + 1).orElseThrow())))
                .distinct()
                .toArray();
        return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }
}
