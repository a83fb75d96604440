package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Periods written as dates. The expected numbers and labels are counted on a calendar. */
class DatedPeriodsTest {
    private static final String THREE = "start,end,step,discount_rate\n0,3,1,0\n";
    private static final String FROM_MAY = "start,end,step,discount_rate,start_date\n0,14,1,0,2027-05-01\n";

    @TempDir
    private Path temp;

    private static SmallTables tables(String horizon, String demand) {
        return new SmallTables()
                .without("plant_periods.csv")
                .without("arc_costs.csv")
                .with("horizon.csv", horizon)
                .with("market_periods.csv", demand);
    }

    private LoadedScenario load(SmallTables tables) throws IOException, InputException {
        return Scenarios.load(tables.writeTo(temp));
    }

    private static String demands(Scenario scenario) {
        return scenario.getMarkets().get(1).getPeriods().stream()
                .map(row -> row.getPeriod() + "=" + (int) row.getPotentialDemand())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private void assertRefused(String cause, String horizon, String demand) {
        String message = assertThrows(
                        InputException.class,
                        () -> load(tables(horizon, demand)).requireValid())
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-01|2026-02|2026-03|Feb 2026",
                "Nov-26|Dec-26|Jan-27|Dec 2026",
                "202601|202602|202603|Feb 2026",
                "2026-01-31|2026-02-28|2026-03-31|Feb 2026",
                "01/01/2026|01/02/2026|01/03/2026|Feb 2026",
                "1/1/2026|2/1/2026|3/1/2026|Feb 2026",
                "Q3 2026|Q4 2026|Q1 2027|Q4 2026",
                "2026-03-31|2026-06-30|2026-09-30|Q2 2026",
                "2025|2026|2027|2026",
                "2026-W52|2026-W53|2027-W01|2026-12-28",
                "2026-03-02|2026-03-09|2026-03-16|2026-03-09",
                "2026-02-27|2026-02-28|2026-03-01|2026-02-28",
                "Jan|Feb|Mar|period 1",
                "Nov|Dec|Jan|period 1"
            })
    void theEarliestIsPeriod0InRowsAndInHeaders(String first, String second, String third, String label)
            throws Exception {
        for (String demand : List.of(
                "node,%s,%s,%s\n3,3100,3200,3300\n",
                "node,period,potential_demand\n3,%3$s,3300\n3,%1$s,3100\n3,%2$s,3200\n")) {
            LoadedScenario loaded = load(tables(THREE, demand.formatted(first, second, third)));
            assertEquals("0=3100 1=3200 2=3300", demands(loaded.scenario()));
            assertEquals(label, Games.of(loaded.scenario()).periods().label(1));
            assertTrue(loaded.warnings().toString().contains("was taken as period 0"), loaded.warnings()::toString);
        }
    }

    @Test
    void aStartDateFixesThePeriodsWithoutANote() throws Exception {
        LoadedScenario loaded =
                load(tables(FROM_MAY, "node,period,potential_demand\n3,Jul 2027,1\n3,2028-01-15,2\n3,0,3\n"));
        assertEquals("0=3 2=1 8=2", demands(loaded.scenario()));
        assertEquals(List.of(), loaded.warnings());
    }

    @Test
    void aHorizonInYearsNeedsNoStartDate() throws Exception {
        Scenario years = load(tables("start,end,step,discount_rate\n2025,2028,1,0\n", "node,2026,2027\n3,1,2\n"))
                .scenario();
        assertEquals("1=1 2=2", demands(years));
        Scenario quarters = load(tables("start,end,step,discount_rate\n0,1,0.25,0\n", "node,Q1 2026,Q4 2026\n3,1,2\n"))
                .scenario();
        assertEquals("0=1 3=2", demands(quarters));
        assertEquals("Q4 2026", Games.of(quarters).periods().label(3));
    }

    @Test
    void theEarliestDateOfAllTablesCounts() throws Exception {
        Scenario scenario = load(tables(THREE, "node,month,potential_demand\n3,Mar 2026,7\n")
                        .with("plant_periods.csv", "node,capacity Jan 2026,2026-02 holding_cost\n007,5,6\n"))
                .scenario();
        assertEquals("2=7", demands(scenario));
        assertEquals(LocalDate.of(2026, 1, 1), scenario.getHorizon().getStartDate());
        assertEquals(6, scenario.getPlants().get(0).getPeriods().get(1).getHoldingCost());
    }

    @Test
    void numbersUnderTheHeaderMonthAreMonths() throws Exception {
        Scenario scenario = load(tables(THREE, "node,month,potential_demand\n3,1,7\n3,3,8\n"))
                .scenario();
        assertEquals("0=7 2=8", demands(scenario));
        assertNull(scenario.getHorizon().getStartDate());
    }

    @Test
    void numberedPeriodsStayNumbers() throws Exception {
        assertEquals(
                "2026=1",
                demands(load(tables("start,end,step,discount_rate\n0,3000,1,0\n", "node,2026\n3,1\n"))
                        .scenario()));
        assertEquals("0=1", demands(load(tables(THREE, "node,0,May\n3,1,2\n")).scenario()));
        assertRefused("2026", THREE, "node,period,potential_demand\n3,0,1\n3,2026,2\n");
    }

    @Test
    void refusesDatesThatNameNoSinglePeriod() {
        assertRefused(
                "column Apr 2027: error: 'Apr 2027' is outside the horizon, whose 14 periods run from May 2027 to Jun 2028",
                FROM_MAY,
                "node,Apr 2027\n3,1\n");
        assertRefused("'Q3 2027' is a quarter, which is not one period", FROM_MAY, "node,Jun 2027,Q3 2027\n3,1,2\n");
        assertRefused("Period 2 has two columns", FROM_MAY, "node,Jul 2027,2027-07\n3,1,2\n");
        assertRefused("Day and month could be swapped in '02/03/2026'", THREE, "node,02/03/2026,02/04/2026\n3,1,2\n");
        assertRefused("'7' is not a date", THREE, "node,week,potential_demand\n3,7,1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year,Month|2025,12|2026,2",
                "Month,Year|Dec,2025|Feb,2026",
                "Year,Quarter|2025,4|2026,Q2",
                "Year,Week|2025,52|2026,2"
            })
    void aColumnOfYearsCompletesThePeriods(String headers, String first, String third) throws Exception {
        String demand = "Market," + headers + ",Demand\n3," + first + ",3100\n3," + third + ",3300\n";
        assertEquals("0=3100 2=3300", demands(load(tables(THREE, demand)).scenario()));
    }
}
