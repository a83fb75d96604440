package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Objects;
import java.util.OptionalInt;
import org.haulberg.cli.Run;
import org.haulberg.cli.support.PeriodArgument;
import org.haulberg.game.Periods;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    private static final String TENDER = "../../examples/cement-tender.freight";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cement-tender||Bottlenecks.",
                "cement-tender|--period 6|Limits, Jul 2027",
                "cement-tender|--market Cologne|The shipper delivers from where a unit costs least",
                "cement-tender|--plant Beckum --period 6|What limits it. Its capacity.",
                "cement-tender|--carrier Barge --period 6|The shipper leaves it out of tenders on",
                "cement-tender|--lane Beckum Cologne|From plant Beckum to market Cologne, Jan 2027",
                "cement||Shares of the freight",
                "cement|--market Cologne --period 6|What holds it back.",
                "cement|--plant Beckum --period 6|Plant Beckum, period 6",
                "cement|--carrier Barge|Earnings."
            })
    void explainsUnderBothRules(String example, String flags, String expected) {
        Run run = explain("../../examples/" + example + ".freight", flags);
        assertEquals(0, run.status(), run.toString());
        assertTrue(run.out().replaceAll("\\s+", " ").contains(expected), run.out());
    }

    @ParameterizedTest
    @CsvSource({"Jul 2027", "jul 2027", "July 2027", "2027-07", "2027-07-19", "19.7.2027", "6"})
    void aPeriodIsNamedByNumberLabelOrDate(String text) {
        Periods months = Periods.of(0, 12, 1, 0).withCalendar(LocalDate.of(2027, 1, 1), "month");
        assertEquals(OptionalInt.of(6), PeriodArgument.read(text, months));
    }

    @ParameterizedTest
    @CsvSource({"Q3 2027", "Jul 2028", "3/7/2027", "12", "-1", "99999999999", "soon"})
    void aTextThatFitsNoSinglePeriodNamesNone(String text) {
        Periods months = Periods.of(0, 12, 1, 0).withCalendar(LocalDate.of(2027, 1, 1), "month");
        assertEquals(OptionalInt.empty(), PeriodArgument.read(text, months));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--market munich|no market 'munich'. It has Munich, ",
                "--carrier Tram|It has Barge, Rail and Road.",
                "--lane Cologne Beckum|no plant 'Cologne'",
                "--period 12|Its periods are 0 to 11, or Jan 2027 to Dec 2027.",
                "--market Cologne --plant Beckum|Give only one of"
            })
    void aQuestionThatDoesNotFitIsAMistakeOfUsage(String flags, String expected) {
        Run run = explain(TENDER, flags);
        assertEquals(2, run.status(), run.toString());
        assertTrue(run.err().contains(expected), run.err());
    }

    private static Run explain(String scenario, String flags) {
        return Run.of((Object[]) ("explain " + scenario + " " + Objects.toString(flags, ""))
                .strip()
                .split(" "));
    }
}
