package org.haulberg.io.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;
import org.haulberg.io.Overwrite;
import org.haulberg.io.OverwriteException;
import org.haulberg.io.Scenarios;
import org.haulberg.io.SmallTables;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results as JSON and as tables. The plan is made up, so that every figure is known; writing does not verify. */
class ResultFilesTest {
    @TempDir
    private Path temp;

    private Scenario scenario;
    private Game game;
    private Result result;

    @BeforeEach
    void makeResult() throws IOException, InputException {
        scenario = Scenarios.read(new SmallTables()
                .each(text -> text.replace("c1", "=c1"), StandardCharsets.UTF_8)
                .writeTo(temp));
        game = Games.of(scenario);
        Equilibrium.Builder plan = Equilibrium.builder(game);
        for (int period = 0; period < 2; period++) {
            plan.plant(0, period, 100 + period, 0.1 + 0.2)
                    .market(0, period, 50, 10)
                    .market(1, period, 60.5, 4);
            plan.lane(0, 0, 0, period, 9, 7).lane(0, 0, 1, period, 8, 3).lane(0, 1, 0, period, 1e-12, 4);
        }
        Solution solution =
                Solution.of(plan.build()).withShadowPrices(new ShadowPrices(game, new double[][] {{30, 1}}));
        result = new Result(
                solution,
                new SolverRun("made-up", "1", 0.5, 1e-6, List.of()),
                List.of(new Residual("stock balance", 1e-9, "plant 007")));
    }

    @Test
    void jsonHoldsTheFixedKeysAndTheRest() throws IOException, InputException {
        String json = Files.readString(write());
        for (String part : List.of(
                "\"formatVersion\": 1",
                "\"status\": \"feasible\"",
                "\"upperBound\": null",
                "\"seconds\": 0.5",
                "\"3\": {\"price\": [60.5,60.5], \"demand\": [4.0,4.0]}",
                "\"stockValue\": [30.0,1.0], \"capacityValue\": [8.5,0.0]",
                "{\"plant\": \"007\", \"market\": \"3\", \"carrier\": \"c2\", \"rate\": [0.0,0.0], \"volume\": [0.0,0.0]}",
                "\"carrier\": \"c2\", \"firstPeriod\": 0, \"lastPeriod\": 0, \"cost\": 7.2375, \"nodes\": [\"007\",\"K\u00f6ln\",\"3\"], \"arcs\": [\"1\",\"2\"]}",
                "{\"arc\": \"1\", \"from\": \"007\", \"to\": \"K\u00f6ln\", \"carrier\": \"=c1\", \"volume\": [11.0,11.0]}",
                "Carrier =c1 hauls below its route cost",
                "\"condition\": \"stock balance\"")) {
            assertTrue(json.contains(part), () -> part + " in " + json);
        }
    }

    @Test
    void jsonReadsBackExactly() throws InputException {
        ResultClaims claims = ResultJson.read(write(), game);
        assertEquals(0.1 + 0.2, claims.equilibrium().stock(0, 1));
        assertEquals(1e-12, claims.equilibrium().rate(0, 1, 0, 1));
        assertEquals(result.accounts(), Accounts.of(claims.equilibrium()));
        assertEquals(result.accounts().shipper().npv(), claims.shipperNpv());
        assertEquals(
                result.accounts().carriers().get(1).npv(), claims.carrierNpvs().get(1));
        assertEquals(OptionalDouble.empty(), claims.upperBound());
    }

    @Test
    void readsTheFixedKeysAloneInAnyOrder() throws IOException, InputException {
        Path file = Files.writeString(temp.resolve("other.json"), """
				{"lanes": [{"volume": [1, 2], "rate": [3, 4], "carrier": "c2", "market": 3, "plant": "007", "note": {"a": [1]}},
				  {"volume": [0, 0], "rate": [0, 0], "carrier": "=c1", "market": 3, "plant": "007"},
				  {"volume": [0, 0], "rate": [0, 0], "carrier": "c2", "market": "K\u00f6ln", "plant": "007"},
				  {"volume": [0, 0], "rate": [0, 0], "carrier": "=c1", "market": "K\u00f6ln", "plant": "007"}],
				 "plants": {"007": {"stock": [5, 6], "production": [7, 8]}},
				 "markets": {"3": {"demand": [1, 2], "price": [9, 10]}, "K\u00f6ln": {"demand": [0, 0], "price": [0, 0]}},
				 "carriers": {"c2": {"npv": 2}, "=c1": {"npv": 1}}, "shipper": {"upperBound": Infinity, "npv": 3}}
				""", StandardCharsets.UTF_16);
        ResultClaims claims = ResultJson.read(file, game);
        assertEquals(
                List.of(4.0, 8.0, 10.0),
                List.of(
                        claims.equilibrium().rate(0, 1, 1, 1),
                        claims.equilibrium().production(0, 1),
                        claims.equilibrium().price(1, 1)));
        assertEquals(List.of(1.0, 2.0), claims.carrierNpvs());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[60.5,60.5]|[60.5]|(/markets/3/price): error: The list has 1 number, but the scenario has 2 periods",
                "[60.5,60.5]|[60.5,NaN]|(/markets/3/price/1): error: A finite number is expected here, not 'NaN'",
                "\"3\": {|\"4\": {|The scenario has no market '4'",
                "\"demand\"|\"sales\"|The key demand is missing",
                "\"lanes\"|\"roads\"|The key lanes is missing",
                "\"3\", \"carrier\": \"c2\"|\"3\", \"carrier\": \"=c1\"|The lane from '007' to '3' of the carrier 'c2' is missing",
                "\"formatVersion\": 1|\"formatVersion\": 3|from a newer Haulberg",
                "\"status\":|\"status\"|line 4, column 12: error: This is not valid JSON"
            })
    void namesWhatIsWrongInJson(String old, String replacement, String expected) throws IOException, InputException {
        Path file = write();
        Files.writeString(file, Files.readString(file).replace(old, replacement));
        String message = assertThrows(InputException.class, () -> ResultJson.read(file, game))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void readsTheFrozenSample() throws InputException {
        Game frozen = Games.of(Scenarios.read(Path.of("test-data/samples/expected.freight")));
        ResultClaims claims = ResultJson.read(Path.of("test-data/samples/result-1.json"), frozen);
        assertEquals(
                claims.shipperNpv(), Accounts.of(claims.equilibrium()).shipper().npv(), 1e-6);
    }

    @Test
    void tablesKeepIdsAsTextAndLeaveAMissingRouteEmpty() throws IOException, InputException {
        ResultTables.of(result).write(temp.resolve("out"), Overwrite.OWN);
        List<String> lanes = Files.readAllLines(temp.resolve("out/lanes.csv"));
        assertEquals(
                List.of(
                        "plant,market,carrier,period,rate,volume,route_cost",
                        "'007,K\u00f6ln,'=c1,0,9,7,7.25",
                        "'007,3,c2,1,0,0,"),
                List.of(lanes.get(0), lanes.get(1), lanes.get(8)));
        assertEquals(
                "2,K\u00f6ln,3,'=c1,1,4",
                Files.readAllLines(temp.resolve("out/arc_flows.csv")).get(6));
        assertEquals(
                List.of("Market\tPeriod\tTime\tPrice\tDemand\tPotential demand", "3\t1\t1\t60.5\t4\t900"),
                Csv.tabSeparated(ResultTables.of(result).markets(), new int[] {3})
                        .lines()
                        .toList());
    }

    @Test
    void tablesHaveTheScenariosUnits() {
        scenario.setMoneyUnit("EUR");
        scenario.setQuantityUnit("t");
        assertEquals(
                List.of("", "", "", "EUR/t", "t per unit of time", "t per unit of time"),
                ResultTables.of(result, scenario).markets().columns().stream()
                        .map(Column::unit)
                        .toList());
    }

    @Test
    void neverReplacesAScenario() throws IOException, InputException {
        Path workbook = temp.resolve("plan.xlsx");
        Scenarios.write(scenario, workbook, Overwrite.OWN);
        assertThrows(OverwriteException.class, () -> ResultTables.of(result).write(workbook, Overwrite.OWN));
        assertThrows(OverwriteException.class, () -> ResultJson.check(workbook, Overwrite.OWN));
        Path folder = new SmallTables().writeTo(temp);
        String before = SmallTables.freight(Scenarios.read(folder));
        ResultTables.of(result).write(folder, Overwrite.ANY);
        assertEquals(before, SmallTables.freight(Scenarios.read(folder)));
    }

    @Test
    void checksTheNamesThatItWrites() throws IOException {
        for (Table table : ResultTables.of(result).all()) {
            Path folder = Files.createTempDirectory(temp, "out");
            Files.writeString(folder.resolve(table.name() + ".csv"), "mine");
            assertThrows(OverwriteException.class, () -> ResultTables.check(folder, Overwrite.OWN), table.name());
        }
    }

    private Path write() throws InputException {
        Path file = temp.resolve("result.json");
        ResultJson.write(result, file, Overwrite.OWN);
        return file;
    }
}
