package org.haulberg.model.dates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected dates are read off a calendar. */
class DateTextTest {
    private static void assertAll(String start, CalendarUnit unit, String spellings) {
        for (String text : spellings.split("\\|")) {
            DateReadings readings = DateText.read(text);
            DateOrder order = DateReadings.possibleOrders(List.of(readings)).get(0);
            assertEquals(Optional.of(new DateSpan(LocalDate.parse(start), unit)), readings.in(order), text);
        }
    }

    private static List<DateOrder> orders(String... column) {
        return DateReadings.possibleOrders(Stream.of(column).map(DateText::read).toList());
    }

    @Test
    void readsDays() {
        assertAll(
                "2025-03-21",
                CalendarUnit.DAY,
                "2025-03-21|2025/3/21|2025.03.21|20250321|21/03/2025|3/21/2025|21.3.2025|21.03.25|3/21/25|21-Mar-25"
                        + "|21MAR2025|March 21, 2025|Mar 21 25|Friday, 21st March 2025|21. März 2025|21 de marzo de 2025"
                        + "|21 mars 2025|2025-Mar-21|2025年3月21日|21 mrt. 2025");
    }

    @Test
    void dropsTheTimeOfDay() {
        assertAll(
                "2025-03-21",
                CalendarUnit.DAY,
                "2025-03-21T23:59:59Z|2025-03-21 00:00:00.000|2025-03-21T10:00:00+01:00|3/21/2025 3:04 PM"
                        + "|21.03.2025, 15:04|Fri Mar 21 10:00:00 UTC 2025|Fri, 21 Mar 2025 10:00:00 +0100"
                        + "|20250321T101500Z|21MAR2025:10:00:00|21-MAR-25 12.00.00.000000 AM");
    }

    @Test
    void readsLongerStretches() {
        assertAll(
                "2027-07-01",
                CalendarUnit.MONTH,
                "2027-07|07/2027|Jul 2027|July 2027|Jul-27|Jul '27|2027 Jul|2027M07|202707|juil. 2027|2027年7月");
        assertAll(
                "2027-07-01", CalendarUnit.QUARTER, "Q3 2027|2027-Q3|2027Q3|Q3-27|3Q27|3Q 2027|27Q3|3rd quarter 2027");
        assertAll("2024-12-30", CalendarUnit.WEEK, "2025-W01|W1 2025|KW 1/2025");
        assertAll("2027-01-01", CalendarUnit.YEAR, "2027");
        assertAll("0001-12-01", CalendarUnit.MONTH, "Dec|december|Dez");
    }

    @Test
    void refusesWhatIsNoDate() {
        for (String text :
                "|7|12345|0.5|-2025|2025-02-30|2025-13|Q5 2025|2025-W53|Date Not Captured|jui 2025|2026.1|1/2|Mon|9999-12-31|1234567890"
                        .split("\\|")) {
            assertFalse(DateText.read(text).isDate(), text);
        }
    }

    @Test
    void aColumnDecidesItsOrderOrLeavesItOpen() {
        assertEquals(List.of(DateOrder.DAY_FIRST), orders("01/02/2025", "13/02/2025", "n/a"));
        assertEquals(List.of(DateOrder.MONTH_FIRST), orders("01/02/25", "02/13/25"));
        assertEquals(List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST), orders("01/02/2025", "01/03/2025"));
        assertEquals(List.of(DateOrder.DAY_FIRST), orders("01/01/2025", "2025-03-04"));
        assertEquals(List.of(DateOrder.DAY_FIRST, DateOrder.YEAR_FIRST), orders("25-01-01", "25-01-31"));
        assertEquals(List.of(), orders("13/02/2025", "02/13/2025"));
    }

    @Test
    void countsStretches() {
        LocalDate from = LocalDate.parse("2024-12-31");
        LocalDate to = LocalDate.parse("2025-04-01");
        assertEquals(
                List.of(91L, 13L, 4L, 2L, 1L),
                Stream.of(CalendarUnit.values())
                        .map(unit -> unit.between(from, to))
                        .toList());
    }
}
