package org.haulberg.fit.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.Section;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateSpan;

/** Tells how a history was cut into periods, and where a date seems to be mistyped. */
final class PeriodAccount {
    private static final int LONG_GAP_DAYS = 400;
    private static final double FEW = 0.01;
    private static final int MANY_DAYS = 10;

    private final History.Rows rows;
    private final Timeline timeline;

    PeriodAccount(History.Rows rows, Timeline timeline) {
        this.rows = rows;
        this.timeline = timeline;
    }

    Section section() {
        String unit = timeline.unit().word();
        List<String> lines = new ArrayList<>();
        lines.add("The scenario has " + Numbers.count(timeline.count(), unit) + " from " + timeline.start(0)
                + ", without discounting."
                + (timeline.precision().compareTo(CalendarUnit.MONTH) > 0
                        ? " Some dates name only the " + timeline.precision().word() + "."
                        : ""));
        int idle = timeline.count() - timeline.busyPeriods().length;
        if (idle > 0) {
            lines.add("Nothing was shipped in " + Numbers.fixed(idle, 0) + " of them.");
        }
        return new Section("Periods", lines);
    }

    /** A clause on a few rows that over a year without shipments parts from the rest. */
    Optional<String> strayDates() {
        List<LocalDate> days = rows.dates().stream()
                .map(DateSpan::start)
                .sorted(Comparator.naturalOrder())
                .toList();
        for (int at = 1; at < days.size(); at++) {
            LocalDate resumed = days.get(at);
            if (ChronoUnit.DAYS.between(days.get(at - 1), resumed) > LONG_GAP_DAYS) {
                int before = rowsBefore(resumed);
                int fewer = Math.min(before, rows.shipments().size() - before);
                if (fewer <= FEW * rows.shipments().size() || fewer == 1 && days.size() > MANY_DAYS) {
                    return Optional.of("nothing was shipped between " + days.get(at - 1) + " and " + resumed
                            + ", and " + (fewer == before ? "before" : "after") + " that only "
                            + Numbers.count(fewer, "row") + "; check for a mistyped year");
                }
            }
        }
        return Optional.empty();
    }

    private int rowsBefore(LocalDate day) {
        int count = 0;
        for (int row = 0; row < rows.shipments().size(); row++) {
            count += rows.dates().get(rows.shipments().date(row)).start().isBefore(day) ? 1 : 0;
        }
        return count;
    }
}
