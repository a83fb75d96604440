package org.haulberg.io.internal.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.model.text.Numbers;

/** The day from which a workbook counts its dates. */
enum DateSystem {
    FROM_1900(LocalDate.of(1899, 12, 30)),
    FROM_1904(LocalDate.of(1904, 1, 1));

    private static final int SECONDS_A_DAY = 86_400;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int DAYS_TO_YEAR_9999 = 2_957_004;

    private final LocalDate zero;

    DateSystem(LocalDate zero) {
        this.zero = zero;
    }

    /** The cell of a number that is shown as a date or a time. */
    Cell cell(double days) {
        if (!(days >= 0 && days < DAYS_TO_YEAR_9999)) {
            return new Cell(Cell.Type.DATE, "day " + Numbers.format(days));
        }
        LocalDateTime moment = zero.atStartOfDay()
                .plusDays(this == FROM_1900 && days < FALSE_LEAP_DAY ? 1 : 0)
                .plusSeconds(Math.round(days * SECONDS_A_DAY));
        return days < 1 ? new Cell(Cell.Type.DATE, moment.toLocalTime().toString()) : cell(moment);
    }

    /** The cell of a date or a time that is stored as ISO 8601 text. */
    static Cell cell(String iso) {
        String local = iso.replaceFirst("(Z|(?<=:\\d\\d)[+-]\\d\\d:\\d\\d)$", "");
        try {
            if (iso.startsWith("P")) {
                return FROM_1900.cell((double) Duration.parse(iso).toSeconds() / SECONDS_A_DAY);
            }
            return local.contains("-")
                    ? cell(LocalDateTime.parse(local.contains("T") ? local : local + "T00:00"))
                    : new Cell(Cell.Type.DATE, LocalTime.parse(local).toString());
        } catch (DateTimeParseException unreadable) {
            return new Cell(Cell.Type.DATE, "time " + iso);
        }
    }

    private static Cell cell(LocalDateTime moment) {
        boolean wholeDay = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell(Cell.Type.DATE, wholeDay ? moment.toLocalDate().toString() : moment.toString());
    }
}
