package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables under the tender rule, and tables of version 1 that meet its names. */
class TenderTablesTest {
    @TempDir
    private Path temp;

    private final Map<String, String> tables = new HashMap<>(Map.of(
            "scenario", "market_rule\ntender\n",
            "horizon", "start,end,step,discount_rate\n0,2,1,0\n",
            "carriers", "carrier,fleet\nRail,50\nRoad,\n",
            "plants", "node,capacity,production_cost,holding_cost\nMill,1000,0,0\n",
            "markets", "node,demand_curve,potential_demand\nTown,fixed-quantity,100\n",
            "lane_costs", "plant,market,carrier,cost\nMill,Town,Rail,10\nMill,Town,Road,12\n"));

    @Test
    void plantsAndMarketsNameTheNodes() throws IOException, InputException {
        LoadedScenario loaded = load();
        assertEquals(List.of(), loaded.problems());
        assertEquals(
                List.of("Mill", "Town"),
                loaded.scenario().getNetwork().getNodes().stream()
                        .map(Node::getId)
                        .toList());
    }

    @Test
    void onlyTheColumnsInUseAreWritten() throws IOException, InputException {
        Path out = temp.resolve("out");
        Scenarios.write(load().scenario(), out, Overwrite.OWN);
        assertEquals(
                List.of("carrier,cost_factor,fleet", "Rail,1,50", "Road,1,"),
                Files.readAllLines(out.resolve("carriers.csv")));
        assertTrue(Files.readAllLines(out.resolve("scenario.csv")).get(1).startsWith("2,"));
        assertFalse(Files.exists(out.resolve("arcs.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scenario | market_rule/tendr | scenario.csv, row 2, column market_rule: error: 'tendr' is not a market rule; write paper or tender.",
                "scenario | market_rule,cost_spread/tender,-1 | scenario.csv, row 2, column cost_spread: error: Scenario: the cost spread is -1.",
                "carriers | carrier,fleet/Rail,many/Road, | carriers.csv, row 2, column fleet: error: 'many' is not a number",
                "carriers | carrier,fleat/Rail,5/Road, | carriers.csv, row 1, column fleat: error: The table carriers has no column 'fleat'; did you mean fleet?",
                "markets | node,demand_curve,potential_demand/Town,fixed,1 | markets.csv, row 2, column demand_curve: error: 'fixed' is not a demand curve",
                "markets | node,potential_demand/Town,1 | markets.csv, row 1, column price_sensitivity: error: The column price_sensitivity is missing.",
                "markets | node,demand_curve,potential_demand/Town,fixed-price,1 | markets.csv, row 2, column price: error: Market Town: a fixed-price market needs a price.",
                "lane_costs | plant,market,carrier,cost/Mill,Town,Ship,1 | lane_costs.csv, row 2, column carrier: error: There is no carrier 'Ship'",
                "lane_costs | plant,market,carrier,cost/Mill,Town,Rail, | lane_costs.csv, row 2, column cost: error: The cell is empty",
                "sourcing | plant,market,share/Town,Town,1 | sourcing.csv, row 2, column plant: error: There is no plant 'Town'",
                "carrier_periods | carrier,period,fleet/Rail,2,1 | carrier_periods.csv, row 2, column period: error: Carrier Rail in period 2: there is no such period"
            })
    void anErrorNamesItsCell(String table, String text, String expected) {
        tables.put(table, text.replace('/', '\n') + "\n");
        List<Problem> errors = assertThrows(InputException.class, () -> load().requireValid()).problems().stream()
                .filter(Problem::isError)
                .toList();
        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).toString().contains(expected), errors::toString);
    }

    @Test
    void theLaterTablesTakeOneColumnAPeriod() throws IOException, InputException {
        tables.put("carrier_periods", "carrier,0,1\nRoad,5,6\n");
        tables.put("market_periods", "node,0,price_0,price_1\nTown,80,20,21\n");
        tables.put("lane_costs", "plant,market,carrier,service_factor,cost,1\nMill,Town,Rail,1.2,10,closed\n");
        Scenario scenario = load().scenario();
        assertEquals(6, scenario.getCarriers().get(1).getPeriods().get(1).getFleet());
        List<MarketPeriod> rows = scenario.getMarkets().get(0).getPeriods();
        assertEquals(
                List.of(80.0, 20.0, 21.0),
                List.of(
                        rows.get(0).getPotentialDemand(),
                        rows.get(0).getPrice(),
                        rows.get(1).getPrice()));
        assertFalse(rows.get(1).isSetPotentialDemand());
        assertEquals(
                List.of(false, true),
                scenario.getLaneCosts().stream().map(LaneCost::isClosed).toList());
    }

    @Test
    void aUsersOwnColumnsInVersionOneStillOpen() throws IOException, InputException {
        asVersionOne();
        tables.put("carriers", "carrier,own_price_sensitivity,fleet,owners\nRail,15,diesel,x\nRoad,15,electric,y\n");
        tables.put("sourcings", "a,b\n1,2\n");
        List<Problem> problems = load().problems();
        assertEquals(3, problems.size(), problems::toString);
        assertFalse(problems.stream().anyMatch(Problem::isError), problems::toString);
    }

    @Test
    void anEmptyMarketPeriodOfVersionOneIsNoRow() throws IOException, InputException {
        asVersionOne();
        tables.put("market_periods", "node,period,potential_demand\nTown,0,\nTown,1,5\n");
        Scenario scenario = load().scenario();
        assertEquals(1, scenario.getMarkets().get(0).getPeriods().size());
        assertEquals(1, FormatVersions.ofFreight(scenario));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables-2", "workbook-2.xlsx"})
    void readsFrozenSamples(String sample) throws IOException, InputException {
        Path samples = Path.of("test-data/samples");
        LoadedScenario loaded = Scenarios.load(samples.resolve(sample));
        assertEquals(List.of(), loaded.warnings());
        assertEquals(Files.readString(samples.resolve("expected-2.freight")), SmallTables.freight(loaded.scenario()));
    }

    private void asVersionOne() {
        tables.remove("lane_costs");
        tables.put("scenario", "format_version\n1\n");
        tables.put("nodes", "node\nMill\nTown\n");
        tables.put("arcs", "arc,from,to,cost\na,Mill,Town,1\n");
        tables.put("carriers", "carrier,own_price_sensitivity\nRail,15\n");
        tables.put("markets", "node,price_sensitivity,potential_demand\nTown,1,100\n");
    }

    private LoadedScenario load() throws IOException, InputException {
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(temp.resolve(table.getKey() + ".csv"), table.getValue());
        }
        return Scenarios.load(temp);
    }
}
