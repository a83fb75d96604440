package org.haulberg.game;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The dates of the periods.
 *
 * @param months the length of a period in whole months, or 0 if it has none
 * @param days the mean length of a period
 */
record PeriodCalendar(LocalDate firstDay, int months, double days) {
    private static final double DAYS_A_MONTH = 365.2425 / 12;
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    /** Empty unless the unit is a day, week, month, quarter or year. */
    static Optional<PeriodCalendar> of(LocalDate firstDay, String timeUnit, double step) {
        return switch (timeUnit.strip().toLowerCase(Locale.ROOT)) {
            case "day", "days" -> Optional.of(new PeriodCalendar(firstDay, 0, step));
            case "week", "weeks" -> Optional.of(new PeriodCalendar(firstDay, 0, 7 * step));
            case "month", "months" -> Optional.of(inMonths(firstDay, step));
            case "quarter", "quarters" -> Optional.of(inMonths(firstDay, 3 * step));
            case "year", "years" -> Optional.of(inMonths(firstDay, 12 * step));
            default -> Optional.empty();
        };
    }

    private static PeriodCalendar inMonths(LocalDate firstDay, double months) {
        boolean whole = Math.abs(months - Math.rint(months)) <= 1e-5 * months;
        return new PeriodCalendar(firstDay, whole ? (int) Math.rint(months) : 0, months * DAYS_A_MONTH);
    }

    LocalDate date(int period) {
        return months > 0
                ? firstDay.plusMonths((long) months * period)
                : firstDay.plusDays((long) Math.floor(days * period + 1e-6));
    }

    String label(int period) {
        LocalDate date = date(period);
        int month = date.getMonthValue() - 1;
        if (firstDay.getDayOfMonth() == 1 && months > 0 && month % months == 0) {
            if (months == 1) {
                return MONTHS.get(month) + " " + date.getYear();
            }
            if (months == 3) {
                return "Q" + (month / 3 + 1) + " " + date.getYear();
            }
            if (months == 12) {
                return Integer.toString(date.getYear());
            }
        }
        return days < 1 ? date + " (period " + period + ")" : date.toString();
    }
}
