package org.haulberg.fit.history;

import static org.haulberg.fit.history.PlayedHistory.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haulberg.fit.Imported;
import org.haulberg.fit.TableChoices;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;
import org.haulberg.io.table.Table;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected figures are worked out by hand from the few rows of each history. */
class HistoryReadingTest extends HistoryCase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Export\n\nDatum;Werk;Kunde;Spediteur;Menge;Fracht\n21.03.2025;P;M;a;1.200,5;2.401,00\n",
                "Ship Date,From,To,Mode,Weight,Rate\n3/21/25 4:05 PM,P,M,a,\"1,200.5\",$2\n",
                "carrier\tdate\tplant\tmarket\ttons\tcost\na\t45737\tP\tM\t1200.5\t2401\n"
            })
    void readsExportsAsTheyCome(String csv) throws Exception {
        assertTells(fit(csv), "from 2025-03-21 to 2025-03-21: a volume of 1,201 ", "and a spend of 2,401.00");
    }

    @Test
    void accountsForEveryRowThatItCannotUse() throws Exception {
        Imported fit = fit(HEADER + "2026-01-05,P,M,a,60,600\n2026-01-05,P,M,a,20,see 12\n2026-01-05,P,M,a,10,see 13\n"
                + "2026-01-05,P,M,,5,150\nsoon,P,M,a,3,200\n2026-01-05,P,M,a,-2,-50\n2026-01-05,P,M,a,1,1,000\n"
                + HEADER
                + "Total,,,,100,1000\n");
        assertTells(
                fit,
                "Used 1 of 9 rows",
                "40.0% of the known volume and 40.0% of the known spend",
                "'see 12' (2)",
                "'soon' (1)");
        Table reasons = fit.account().get(1).tables().get(0);
        assertEquals(
                List.of(
                        "No number for freight 2 30.0% ",
                        "A heading or a total 2  ",
                        "No carrier 1 5.0% 15.0%",
                        "No date 1 3.0% 20.0%",
                        "A quantity below 0 1 2.0% 5.0%",
                        "More cells than headers 1  "),
                IntStream.range(0, reasons.rowCount())
                        .mapToObj(row -> String.join(
                                " ",
                                reasons.text(row, 0),
                                reasons.text(row, 1),
                                reasons.text(row, 3),
                                reasons.text(row, 4)))
                        .toList());
    }

    @Test
    void letsTheUserChooseWhereDayAndMonthCouldBeSwapped() throws Exception {
        String csv = HEADER + "03/04/2025,P,M,a,1,1\n";
        assertRefused(
                "row 2, column date: error: Day and month could be swapped: '03/04/2025' is 2025-04-03 if day-first and 2025-03-04 if month-first",
                () -> read(csv));
        Scenario chosen = History.read(file(csv), TableChoices.DETECT, Optional.of(DateOrder.MONTH_FIRST))
                .fit(FitOptions.DEFAULT)
                .scenario();
        assertEquals(LocalDate.of(2025, 3, 1), chosen.getHorizon().getStartDate());
        assertTells(fit(csv + "13/04/2025,P,M,a,1,1\n"), "dates: day-first, so '03/04/2025' is 2025-04-03");
        assertRefused("write all dates alike", () -> read(HEADER + "13/04/2025,P,M,a,1,1\n04/13/2025,P,M,a,1,1\n"));
    }

    @Test
    void neverAddsUpDifferentUnits() throws Exception {
        assertRefused("two currencies", () -> read(HEADER + "2026-01-05,P,M,a,1,$4\n2026-01-05,P,M,a,1,€4\n"));
        String csv = "date,from,to,carrier,qty,amount,currency\n2026-01-05,P,M,a,1,4,EUR\n2026-01-05,P,M,a,1,9,PLN\n";
        assertRefused("This row is in 'PLN', but row 2 is in 'EUR'", () -> read(csv));
        TableChoices zloty =
                new TableChoices(Map.of(), Map.of("Currency", "pln"), Optional.empty(), ReadOptions.DETECT);
        assertTells(
                History.read(file(csv), zloty, Optional.empty()).fit(FitOptions.DEFAULT),
                "a spend of 9.00 PLN",
                "not the other 1");
    }

    @Test
    void namesTheRolesThatItCannotFindAndTakesTheUsersWord() throws Exception {
        String csv = "when,from,to,who,qty,cost\n2026-01-05,P,M,a,1,4\n";
        assertRefused("No column was recognised for date, carrier; the headers are 'when', 'from'", () -> read(csv));
        TableChoices named = new TableChoices(
                Map.of(Role.DATE, "When", Role.CARRIER, "who", Role.RATE, "cost"),
                Map.of(),
                Optional.empty(),
                ReadOptions.DETECT);
        assertTells(
                History.read(file(csv), named, Optional.empty()).fit(FitOptions.DEFAULT),
                "carrier: 'who'",
                "rate: 'cost', for one unit");
    }

    @Test
    void aCarrierInTwoSpellingsDoesNotBidAgainstItself() throws Exception {
        Imported fit = fit(
                HEADER
                        + "2026-01-05,P,M,Red Line,1,30\n2026-01-05,P,M,RED  LINE,1,30\n2026-01-05,P,N,Red Line,1,20\n2026-01-05,P,N,b,1,20\n");
        assertTells(fit, "'RED  LINE' as 'Red Line'", "60.0% of the spend is on lanes with one carrier (1 of 2 lanes)");
    }

    @Test
    void marksWhatItAssumesAndPricesTheMarkets() throws Exception {
        Scenario scenario = fit(HEADER.strip()
                        + ",revenue\n2026-01-05,P,M,a,10,9,100\n2026-01-09,P,M,a,5,9,\n2026-03-05,P,M,a,10,9,140\n")
                .scenario();
        assertEquals(
                List.of("capacity", "production_cost", "holding_cost"),
                Assumed.names(scenario.getPlants().get(0)));
        assertEquals(List.of("max_markup"), Assumed.names(scenario.getCarriers().get(0)));
        assertEquals(15, scenario.getPlants().get(0).getCapacity());
        Market market = scenario.getMarkets().get(0);
        assertEquals(12, market.getPrice());
        assertEquals(
                List.of("0: 15.0 at 10.0", "2: 10.0 at 14.0"),
                market.getPeriods().stream()
                        .map(row -> row.getPeriod() + ": " + row.getPotentialDemand() + " at " + row.getPrice())
                        .toList());
        assertTrue(scenario.getNotes().contains("highest output"));
    }

    /** January's shares of 75% and 25% misplace 10 of February's 40, and its rates miss a's 240 by 40. */
    @Test
    void testsItselfOnTheLastPeriods() throws Exception {
        assertTells(
                fit(
                        HEADER
                                + "2026-01-05,P,M,a,30,300\n2026-01-05,P,M,b,10,200\n2026-02-05,P,M,a,20,240\n2026-02-05,P,M,b,20,400\n2026-02-05,P,N,b,10,1\n"),
                "It knows the lanes of 80.0% of their volume",
                "Shares: 25.0% of that volume",
                "was off by 6.3% on average",
                "500 was predicted and 640 paid");
    }
}
