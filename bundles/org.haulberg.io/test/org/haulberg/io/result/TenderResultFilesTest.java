package org.haulberg.io.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.Solution;
import org.haulberg.io.Overwrite;
import org.haulberg.io.OverwriteException;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Results under the tender rule. The frozen sample is the manual's worked example, as a linear program on HiGHS solves
 * it, with a second month in which nothing is sold and a carrier that has no lane.
 */
class TenderResultFilesTest {
    private static final Path SAMPLE = Path.of("test-data/samples/result-2.json");

    @TempDir
    private Path temp;

    private Game game;
    private Result result;

    @BeforeEach
    void readSample() throws InputException {
        game = Games.of(Scenarios.read(Path.of("test-data/samples/result-2.freight")));
        result = read(SAMPLE);
    }

    @Test
    void readsTheFrozenSampleWithItsTendersAndItsProof() {
        assertEquals(-1609.88, result.accounts().shipper().npv(), 0.005);
        assertEquals(
                List.of(game.carriers().indexOf("Rail")),
                result.equilibrium().tenders().get(0).without());
        assertEquals(41.92, result.equilibrium().tenders().get(0).volume(), 0.005);
        assertEquals(
                11.00,
                result.shadowPrices().orElseThrow().fleetValue(game.carriers().indexOf("Rail"), 0),
                0.005);
    }

    @Test
    void jsonHasTheFixedKeysAndReadsBackExactly() throws IOException, InputException {
        Path file = temp.resolve("result.json");
        ResultJson.write(result, file, Overwrite.OWN);
        String json = Files.readString(file);
        for (String part : List.of(
                "\"formatVersion\": 2",
                "\"marketRule\": \"tender\"",
                "\"serviceCost\": 0.0",
                "\"price\": [0.0,null]",
                ",null], \"volume\": [50.0,0.0]",
                "\"period\": 0, \"without\": [\"Rail\"], \"volume\": 41.92",
                "\"fleetValue\": [11.00",
                "\"label\": [\"Jul 2027\",\"Aug 2027\"]")) {
            assertTrue(json.contains(part), () -> part + " in " + json);
        }
        assertFalse(json.contains("\"carrier\": \"Air\""));
        assertEquals(result.accounts(), read(file).accounts());
        assertEquals(result.equilibrium().tenders(), read(file).equilibrium().tenders());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"tender\"|\"paper\"|The result is of the market rule 'paper', but the scenario's is 'tender'",
                "[\"Rail\"]|[\"Tram\"]|(/tenders/0/without/0): error: The scenario has no carrier 'Tram'",
                "\"period\": 0|\"period\": 2|The period must be a whole number from 0 to 1",
                "\"period\": 0|\"period\": 0.5|The period must be a whole number from 0 to 1",
                "\"without\"|\"but\"|The key without is missing",
                "\"carrier\": \"Road\"|\"carrier\": \"Rail\"|of the carrier 'Rail' is there twice",
                "[50.0,0.0]|[50.0,null]|A finite number is expected here",
                "\"stockValue\": [|\"stockValue\": [1,|The list has 3 numbers"
            })
    void namesWhatIsWrong(String old, String replacement, String expected) throws IOException {
        Path file = Files.writeString(
                temp.resolve("bad.json"), Files.readString(SAMPLE).replace(old, replacement));
        String message = assertThrows(InputException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void tablesHaveDatesAndCanLeaveOutIdleRows() throws IOException, InputException {
        ResultTables tables = ResultTables.of(result);
        tables.write(temp.resolve("all"), Overwrite.OWN);
        tables.withoutIdleRows().write(temp.resolve("busy"), Overwrite.OWN);
        List<String> all = Files.readAllLines(temp.resolve("all/lanes.csv"));
        assertEquals(5, all.size());
        assertTrue(all.get(0).startsWith("plant,market,carrier,period,date,rate,volume,route_cost"));
        assertTrue(all.get(2).startsWith("Mill,Town,Rail,1,2027-08-01,,0,10"));
        assertEquals(List.of(all.get(0), all.get(1), all.get(3)), Files.readAllLines(temp.resolve("busy/lanes.csv")));
        assertTrue(Files.readAllLines(temp.resolve("all/tenders.csv"))
                .get(1)
                .startsWith("Mill,Town,0,2027-07-01,Rail,41.92"));
        assertEquals("Aug 2027", tables.lanes().text(1, 4));
    }

    @Test
    void noTableCanBeTakenForAScenarios() {
        for (String name : ResultTables.of(result).names()) {
            assertEquals(Optional.empty(), ScenarioTable.named(name));
        }
    }

    @Test
    void parquetReplacesOnlyEarlierResults() throws IOException, InputException {
        ResultTables tables = ResultTables.of(result);
        Path folder = temp.resolve("out");
        tables.write(folder, Overwrite.OWN);
        tables.writeParquet(folder, Overwrite.OWN);
        assertTrue(Files.exists(folder.resolve("fleets.parquet")) && !Files.exists(folder.resolve("fleets.csv")));
        Path mine =
                Files.writeString(Files.createDirectory(temp.resolve("mine")).resolve("tenders.parquet"), "mine");
        assertThrows(OverwriteException.class, () -> tables.writeParquet(mine.getParent(), Overwrite.OWN));
        assertEquals("mine", Files.readString(mine));
        assertThrows(InputException.class, () -> tables.writeParquet(temp.resolve("a.xlsx"), Overwrite.OWN));
    }

    private Result read(Path file) throws InputException {
        ClaimedSolution claimed = ResultJson.readSolution(file, game);
        return new Result(
                Solution.of(claimed.claims().equilibrium())
                        .withShadowPrices(claimed.shadowPrices().orElseThrow()),
                new SolverRun("given", "1", 0, 1e-6, List.of()),
                List.of());
    }
}
