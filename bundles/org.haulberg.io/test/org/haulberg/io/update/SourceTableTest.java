package org.haulberg.io.update;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.io.Overwrite;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any table into an open scenario. The expected values are those written in each test's own table. */
class SourceTableTest {
    private static final UpdateOptions UPDATE = new UpdateOptions(false, true);
    private static final UpdateOptions REPLACE = new UpdateOptions(true, true);

    @TempDir
    private Path folder;

    private final Scenario scenario = ScenarioEdits.newScenario("Mill");
    private final List<String> said = new ArrayList<>();

    /** A plant at Mill serves Bonn and 007 by Rail, for a year from January 2027. */
    @BeforeEach
    void build() throws Exception {
        scenario.setMarketRule(RuleKind.TENDER);
        scenario.setMoneyUnit("EUR");
        scenario.setTimeUnit("month");
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 1, 1));
        take("plants.csv", "node,capacity,production_cost,holding_cost\nMill,900,20,1\n", UPDATE);
        take("markets.csv", "node,price_sensitivity,potential_demand\nBonn,3,300\n007,4,400\n", UPDATE);
        take("quotes.csv", "Origin,Destination,Carrier,Cost\nMill,Bonn,Rail,10\nMill,007,Rail,12\n", UPDATE);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        said.clear();
    }

    @Test
    void customersBecomeMarketsWithTheirPlaces() throws Exception {
        take("customers.csv", """
                Customer list 2027

                Account manager;Customer ID;Customer Name;Lat;Lon;Annual Demand
                Ann;Bonn;Bonn AG;50,73;7,1;1.250,5
                Bob;Ulm;Ulm KG;48,4;9,99;80
                """, UPDATE);

        assertEquals(
                "Bonn,3,1250.5,linear,|007,4,400,linear,|Ulm,,80,fixed-quantity,demand_curve",
                rows(
                        ScenarioTable.MARKETS,
                        "node",
                        "price_sensitivity",
                        "potential_demand",
                        "demand_curve",
                        "assumed"));
        assertEquals(
                "Mill,,|Bonn,Bonn AG,50.73|007,,|Ulm,Ulm KG,48.4",
                rows(ScenarioTable.NODES, "node", "name", "latitude"));
        assertSaid("this changes 1 row, adds 1, deletes 0 and leaves 1 as they are.");
        assertSaid("Creates 1 node: Ulm.");
        assertSaid("column Annual Demand: warning: The numbers were read as unit/month");
        assertSaid("1 new row is given the demand curve fixed-quantity, marked as assumed.");
    }

    @Test
    void oneRowUpdatesItsMarketOrReplacesAll() throws Exception {
        Market bonn = scenario.getMarkets().get(0);
        take("markets.csv", "node,potential_demand\nBonn,900\n", UPDATE);
        assertEquals(
                "Bonn,3,900|007,4,400", rows(ScenarioTable.MARKETS, "node", "price_sensitivity", "potential_demand"));

        take("markets.csv", "node,potential_demand\nBonn,950\n", REPLACE);

        assertEquals(List.of(bonn), scenario.getMarkets());
        assertEquals("Bonn,10", rows(ScenarioTable.LANE_COSTS, "market", "cost"));
        assertSaid("With the deleted rows go 1 row of lane_costs.");
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void monthsAcrossTheTopAndIdsThatLostTheirZerosAreRead() throws Exception {
        take("forecast.csv", "Customer,Feb 2027,Mar 2027\n7,410,\nBonn,310,320\n", UPDATE);

        assertEquals(
                "Bonn,1,310|Bonn,2,320|007,1,410",
                rows(ScenarioTable.MARKET_PERIODS, "node", "period", "potential_demand"));
    }

    @Test
    void periodColumnsCanHoldAnotherValueAndLeaveTheRest() throws Exception {
        take("plant_periods.csv", "node,period,capacity\nMill,1,500\n", UPDATE);
        try (SourceTable source =
                SourceTable.pasted(List.of(List.of("Plant", "Feb 2027"), List.of("Mill", "22")), ReadOptions.DETECT)) {
            ColumnMapping guess = source.suggest(scenario, ScenarioTable.PLANT_PERIODS);
            source.read(scenario, new ColumnMapping(guess.table(), guess.targets(), "production_cost"), UPDATE)
                    .applyTo(scenario);
        }

        assertEquals("1,500,22", rows(ScenarioTable.PLANT_PERIODS, "period", "capacity", "production_cost"));
    }

    @Test
    void aMatrixAndArcsWithoutIdsFindTheirRows() throws Exception {
        take("book.csv", ",Bonn,007\nMill,11,\n", UPDATE);
        take("roads.csv", "From,To,Cost,Two way\nMill,Bonn,5,yes\nMill,Hub,2,no\n", UPDATE);
        take("roads.csv", "From,To,Cost\nMill,Bonn,6\n", UPDATE);

        assertEquals("Bonn,11|007,12", rows(ScenarioTable.LANE_COSTS, "market", "cost"));
        assertEquals("Mill-Bonn,6,yes|Mill-Hub,2,no", rows(ScenarioTable.ARCS, "arc", "cost", "two_way"));
    }

    @Test
    void theUsersOwnMappingCounts() throws Exception {
        Path file = Files.writeString(folder.resolve("x.csv"), "a,b,fleet\n70,Rail,words\n");
        try (SourceTable source = SourceTable.open(file, Optional.empty(), ReadOptions.DETECT)) {
            ColumnMapping mapping = source.suggest(scenario, ScenarioTable.CARRIERS)
                    .with(1, "carriers.carrier")
                    .with(0, "carriers.fleet");
            source.read(scenario, mapping, UPDATE).applyTo(scenario);
        }

        assertEquals("Rail,70", rows(ScenarioTable.CARRIERS, "carrier", "fleet"));
    }

    @Test
    void everySheetOfAnExportedWorkbookIsKnownAndChangesNothing() throws Exception {
        for (String example : List.of("cement", "cement-tender", "rate-card")) {
            Scenario own = Scenarios.read(Path.of("../../examples/" + example + ".freight"));
            byte[] before = FreightFiles.toBytes(own);
            Path book = folder.resolve(example + ".xlsx");
            Scenarios.write(own, book, Overwrite.ANY);
            for (ScenarioTable table : ScenarioTable.all().stream()
                    .filter(each -> !each.rows(own).isEmpty())
                    .toList()) {
                try (SourceTable source = SourceTable.open(book, Optional.of(table.tableName()), ReadOptions.DETECT)) {
                    ColumnMapping mapping = source.suggest(own);
                    assertEquals(table, mapping.table());
                    String account =
                            source.read(own, mapping, REPLACE).applyTo(own).get(0);
                    assertTrue(account.contains("changes 0 rows, adds 0, deletes 0"), account);
                }
            }
            assertArrayEquals(before, FreightFiles.toBytes(own));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Customer,Demand/Bonn,many          | row 2, column Demand: error: 'many' is not a number.
            Customer,Demand/Bonn,1/Bonn,2      | row 3: error: Row 2 has the same node
            Customer,Demand/Ulm,5              | There is no node 'Ulm'
            Customer,Demand/Bonn,$5            | the scenario's money is in EUR
            Customer,Demand/Bonn,              | The cell is empty
            Customer,Demand/Bonn,1,250         | The row has 3 cells
            Customer,Demand                    | There are no rows
            Customer,Jan 2030/Bonn,5           | outside the horizon
            From,To,Two way/Mill,Bonn,no       | This row is new, so it needs a column for its cost
            """)
    void whatCannotBeReadIsRefusedAndChangesNothing(String lines, String error) throws InputException {
        byte[] before = FreightFiles.toBytes(scenario);

        InputException refusal = assertThrows(
                InputException.class, () -> take("data.csv", lines.replace('/', '\n'), new UpdateOptions(true, false)));

        assertTrue(
                refusal.problems().toString().contains(error),
                refusal.problems().toString());
        assertArrayEquals(before, FreightFiles.toBytes(scenario));
    }

    @Test
    void aNewIdThatLooksLikeASlipOrASumDrawsAWarning() throws Exception {
        take("customers.csv", "Customer,Demand\nBONN,5\nTotal,5\n", UPDATE);

        assertSaid("'BONN' becomes a new node beside 'Bonn'");
        assertSaid("remove it if it is a row of sums");
    }

    @ParameterizedTest
    @CsvSource({
        "MARKETS, Customer;Demand, true",
        "MARKETS, Potential demand;Node, true",
        "MARKETS, Potential demand;Price, false",
        "MARKETS, Market 9;3;300, false",
        "NODES, Site 1;Main site, false",
        "NODES, Id;Name, true",
        "ARCS, From;To;Cost, true",
        "LANE_COSTS, Mill;Bonn;Rail;10, false",
        "LANE_COSTS, ;Bonn;007, true",
        "LANE_COSTS, ;12;14;Rail;10, false",
        "MARKET_PERIODS, Market;Jan 2027;Feb 2027, true",
        "MARKET_PERIODS, Bonn;0;100, false",
        "CARRIERS, Rail;Road, false"
    })
    void headingsAreToldFromValues(ScenarioTable table, String first, boolean headed) throws InputException {
        List<String> cells = List.of(first.split(";"));

        assertEquals(
                headed,
                SourceTable.pasted(List.of(cells, cells), ReadOptions.DETECT).isHeadedFor(scenario, table));
    }

    private void take(String name, String text, UpdateOptions options) throws IOException, InputException {
        try (SourceTable source =
                SourceTable.open(Files.writeString(folder.resolve(name), text), Optional.empty(), ReadOptions.DETECT)) {
            TableUpdate update = source.read(scenario, source.suggest(scenario), options);
            update.warnings().forEach(warning -> said.add(warning.toString()));
            said.addAll(update.applyTo(scenario));
        }
    }

    private void assertSaid(String part) {
        assertTrue(said.stream().anyMatch(line -> line.contains(part)), said.toString());
    }

    private String rows(ScenarioTable table, String... columns) {
        return table.rows(scenario).stream()
                .map(row -> Stream.of(columns)
                        .map(name -> FeatureText.of(
                                row, table.column(name).orElseThrow().feature()))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("|"));
    }
}
