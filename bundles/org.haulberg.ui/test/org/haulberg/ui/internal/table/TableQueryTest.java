package org.haulberg.ui.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.game.Periods;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters, groups, totals and differences. Every expected value is worked out by hand from the rows below. */
class TableQueryTest {

    private static final Units UNITS = new Units("EUR", "t", "month");

    /** Two periods of two months each, from November 2026. */
    private static final Periods PERIODS = Periods.of(0, 4, 2, 0).withCalendar(LocalDate.of(2026, 11, 1), "month");

    private final FigureTable lanes = lanes(
            new Bid("Ulm", "Rail", 0, 10, 30),
            new Bid("Ulm", "Rail", 1, 20, 10),
            new Bid("Ulm", "Road", 0, 40, 0),
            new Bid("Ulm", "Road", 1, 30, 1200),
            new Bid("Halle; Saale", "Road", 0, 5, 8));

    private record Bid(String market, String carrier, int period, double rate, double volume) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            carrier = rail|30 10
            carrier != Rail; volume > 0|1200 8
            volume >= 1,200|1200
            Rate <= 10|30 8
            saal|8
            market = "Halle; Saale"|8
            period = 1|10 1200
            ' ; '|30 10 0 1200 8
            """)
    void aFilterKeepsTheRowsThatMeetEveryCondition(String filter, String volumes) {
        assertEquals(
                Stream.of(volumes.split(" ")).map(Double::valueOf).toList(),
                column(run(filter, null).rows(), "volume"));
    }

    @Test
    void periodsAreFilteredByTheirNamesInTheOrderOfTime() {
        assertEquals(
                List.of(1, 1), column(run("date > " + PERIODS.label(0), null).rows(), "period"));
    }

    @Test
    void aFilterThatCannotBeReadSaysWhy() {
        assertEquals(
                "This table has no column \"weight\".",
                assertThrows(IllegalArgumentException.class, () -> run("weight > 1", null))
                        .getMessage());
        assertEquals(
                "\"much\" is not a number.",
                assertThrows(IllegalArgumentException.class, () -> run("volume > much", null))
                        .getMessage());
    }

    @Test
    void theSelectionNarrowsOnlyColumnsThatTheTableHas() {
        var query =
                new TableQuery(Map.of("carrier", Set.of("Road"), "market", Set.of(), "arc", Set.of("a")), "", Set.of());
        assertEquals("3 of 5 rows", query.run(lanes, null).count());
    }

    @Test
    void overTimeFlowsAddUpToAQuantityAndRatesAreWeightedByVolume() {
        TableQuery.Answer answer = run("", null, "carrier");
        assertEquals(List.of("Rail", "Road"), column(answer.rows(), "carrier"));
        assertEquals(List.of(2 * 40.0, 2 * 1208.0), column(answer.rows(), "volume"));
        assertEquals(List.of(500 / 40.0, 36_040 / 1208.0), column(answer.rows(), "rate"));
        assertEquals("t", answer.rows().columns().get(2).unit());
        assertEquals(List.of(2 * 1248.0), column(answer.totals(), "volume"));
        assertEquals("2 groups of 5 rows", answer.count());
    }

    @Test
    void withinAPeriodFlowsStayFlows() {
        Table rows = run("", null, "period").rows();
        assertEquals(List.of(38.0, 1210.0), column(rows, "volume"));
        assertEquals(PERIODS.label(1), rows.text(1, 1));
    }

    @Test
    void differencesMatchRowsByTheirKeysAndKeepThoseThatAreGone() {
        FigureTable before = lanes(
                new Bid("Ulm", "Barge", 0, 4, 7),
                new Bid("Ulm", "Road", 1, 25, 1000),
                new Bid("Ulm", "Rail", 0, 10, 30));
        Table rows = run("", before).rows();
        assertEquals(List.of("Rail", "Rail", "Road", "Road", "Road", "Barge"), column(rows, "carrier"));
        assertEquals(List.of(0.0, 10.0, 0.0, 200.0, 8.0, -7.0), column(rows, "volume_change"));
        assertEquals(Arrays.asList(0.0, null, null, 5.0, null, null), column(rows, "rate_change"));
        assertEquals(List.of("Barge"), column(run("volume_change < 0", before).rows(), "carrier"));

        Table groups = run("", before, "carrier").rows();
        assertEquals(List.of(20.0, 416.0, -14.0), column(groups, "volume_change"));
        assertEquals(12.5 - 10, column(groups, "rate_change").get(0));
    }

    private TableQuery.Answer run(String filter, FigureTable before, String... groupBy) {
        return new TableQuery(Map.of(), filter, Set.of(groupBy)).run(lanes, before);
    }

    private static FigureTable lanes(Bid... bids) {
        TableBuilder table = new TableBuilder()
                .text("market", "Market", row -> bids[row].market())
                .text("carrier", "Carrier", row -> bids[row].carrier());
        table.period(PERIODS, row -> bids[row].period());
        table.number("rate", "Rate", "EUR/t", row -> bids[row].rate())
                .number("volume", "Volume", "t/month", row -> bids[row].volume());
        return new FigureTable(table.build("lanes", "Lanes", bids.length), PERIODS, UNITS);
    }

    private static List<Object> column(Table table, String name) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.value(row, TableKeys.indexOf(table, name)))
                .toList();
    }
}
