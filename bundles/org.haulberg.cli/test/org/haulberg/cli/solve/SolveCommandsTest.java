package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandsTest {
    private static final Path PAPER = Path.of("../../examples/paper-example-1.freight");
    private static final Path CASES = Path.of("../org.haulberg.io/test-data/cases");

    @TempDir
    Path folder;

    @Test
    void theSummaryKeepsVerifiedAndProvedApart() {
        Run certified = Run.of("solve", PAPER);
        assertHas(0, "Status       optimal (proved to a relative gap of", certified);
        assertHas(0, "Shipper NPV  64,848,723", certified);
        Run penalty = Run.of("solve", PAPER, "--solver", "penalty", "--option", "starts=1");
        assertHas(0, "Status       feasible (not proved optimal: this solver gives no bound)", penalty);
        assertHas(0, "Equilibrium  verified", penalty);
        assertHas(0, "Shipper NPV  64,848,723", penalty);
    }

    @Test
    void theSummaryHasUnits() {
        assertHas(0, "Mean price (EUR/t)", Run.of("solve", "../../examples/cement.freight"));
    }

    @Test
    void theSummaryOfManyMarketsStaysShortAndJsonKeepsTheirNames() throws IOException {
        writeStar(200, 1);
        Run run = Run.of("solve", folder);
        assertHas(0, "and 190 smaller markets", run);
        assertHas(0, "東京199", run);
        assertTrue(run.out().lines().count() < 45);
        String json = Run.of("solve", folder, "--json", "-").out();
        assertTrue(json.contains("東京199") && json.indexOf(0xFFFD) < 0);
    }

    @Test
    void writesEveryOutputAndMayReplaceItsOwn() {
        Path json = folder.resolve("new/result.json");
        Path report = folder.resolve("report.html");
        for (int time = 0; time < 2; time++) {
            Run run = Run.of("solve", PAPER, "--json", json, "--out", folder.resolve("tables"), "--report", report);
            assertHas(0, "Wrote " + report, run);
        }
        assertTrue(Files.isDirectory(folder.resolve("tables")) && Files.isRegularFile(report));
        assertHas(0, "is a verified equilibrium", Run.of("verify", PAPER, json));
    }

    @Test
    void refusesAnOutputBeforeSolvingAndLosesNothing() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Path scenario = Files.copy(PAPER, folder.resolve("a.freight"));
        for (String flag : List.of("--json", "--out", "--report")) {
            Run run = Run.of("solve", scenario, flag, notes);
            assertHas(2, "notes.txt", run);
            assertEquals("", run.out());
            assertHas(2, "is the scenario itself", Run.of("solve", scenario, flag, scenario, "--force"));
        }
        assertEquals("mine", Files.readString(notes));
        assertEquals(-1, Files.mismatch(PAPER, scenario));
        assertHas(2, "two outputs", Run.of("solve", scenario, "--json", notes, "--report", notes, "--force"));
        assertHas(0, "Wrote", Run.of("solve", scenario, "--json", notes, "--force"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--solver simplex|Installed: certified, penalty",
                "--gap -1|The gap must be from 0 to 1",
                "--gap NaN|is not a number",
                "--time-limit -1|The time limit must be",
                "--threads 0|The number of threads must be",
                "--option starts|--option takes NAME=VALUE",
                "--option starts=2|Solver certified has no option \"starts\"",
                "--solver penalty --option sigma=1|Option sigma must be a number from 1.1",
                "--out -|only --json can print"
            })
    void aBadFlagIsAMistakeOfUsage(String flags, String message) {
        List<Object> args = new ArrayList<>(List.of("solve", PAPER));
        args.addAll(List.of(flags.split(" ")));
        assertHas(2, message, Run.of(args.toArray()));
    }

    @Test
    void exitsWithThreeAndNamesThePlantWhenNoPlanIsFeasible() {
        for (String command : List.of("solve", "compare")) {
            assertHas(3, "plant n2 cannot reach", Run.of(command, CASES.resolve("infeasible-closing-stock")));
        }
    }

    @Test
    void exitsWithOneAndWritesNothingWhenTheSolverFails() {
        Path json = folder.resolve("result.json");
        assertHas(1, "found no plan", Run.of("solve", PAPER, "--solver", "penalty", "--time-limit", 0, "--json", json));
        assertFalse(Files.exists(json));
    }

    @Test
    void warnsOfHaulingAtALossBesideTheJson() throws IOException {
        writeStar(1, 500);
        Run run = Run.of("solve", folder, "--json", "-");
        assertTrue(run.out().startsWith("{") && run.out().strip().endsWith("}"));
        assertTrue(run.err().contains("hauls below its route cost"), run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "price|\"market demand\" fails at market 1, period 0",
                "rate|\"lane demand\" fails at plant 3, market 1, carrier c1, period 0",
                "stock|\"stock balance\" fails at plant 3",
                "npv|\"shipper NPV\" fails",
                "upperBound|\"upper bound\" fails"
            })
    void verifyNamesTheConditionAndThePlace(String key, String message) throws IOException {
        assertHas(1, message, verifyWith(key, "1.5"));
    }

    @Test
    void verifyRefusesAClaimOfOptimalityThatTheFileContradicts() throws IOException {
        assertHas(1, "gives no upper bound", verifyWith("upperBound", "null"));
        assertHas(1, "below its bound", verifyWith("upperBound", "7e7"));
    }

    @Test
    void verifyTakesAResultOfAnotherScenarioForBadInput() throws IOException {
        Path json = Files.writeString(
                folder.resolve("r.json"), Run.of("solve", PAPER, "--json", "-").out());
        assertHas(2, "c3", Run.of("verify", "../../examples/paper-example-2.freight", json));
    }

    @Test
    void listsTheSolversWithDefaultsAndBounds() {
        Run run = Run.of("solvers");
        assertTrue(run.out().startsWith("certified (default)"));
        assertHas(0, "--option epsilon=1e-10", run);
        assertHas(0, "a number from 1e-6 to 1000000.", run);
    }

    @Test
    void comparesSolversAndGoesOnWhenOneFails() {
        Run both = Run.of("compare", PAPER, "--option", "starts=1");
        assertEquals(
                2,
                both.out().lines().filter(line -> line.contains("64,848,723")).count(),
                both.out());
        assertHas(0, "Solver penalty found no plan", Run.of("compare", PAPER, "--time-limit", 0));
        assertHas(1, "no result", Run.of("compare", PAPER, "--solver", "penalty", "--time-limit", 0));
        assertHas(2, "None of the solvers has an option", Run.of("compare", PAPER, "--option", "stars=1"));
    }

    /** Writes the tables of one plant with an arc to each market. */
    private void writeStar(int count, double haul) throws IOException {
        StringBuilder nodes = new StringBuilder("node\n");
        StringBuilder arcs = new StringBuilder("arc,from,to,cost\n");
        StringBuilder markets = new StringBuilder("node,price_sensitivity,potential_demand\n");
        for (int market = 0; market < count; market++) {
            nodes.append("東京" + market + "\n");
            arcs.append("a" + market + ",P,東京" + market + "," + haul + "\n");
            markets.append("東京" + market + ",2," + (1000 + market) + "\n");
        }
        Files.writeString(folder.resolve("nodes.csv"), nodes + "P\n");
        Files.writeString(folder.resolve("arcs.csv"), arcs);
        Files.writeString(folder.resolve("markets.csv"), markets);
        Files.writeString(folder.resolve("horizon.csv"), "start,end,step,discount_rate\n0,2,1,0\n");
        Files.writeString(folder.resolve("carriers.csv"), "carrier,own_price_sensitivity\nc,15\n");
        Files.writeString(folder.resolve("plants.csv"), "node,capacity,production_cost,holding_cost\nP,1e9,1,1\n");
    }

    /** Verifies a true result in which the first number under a key has been replaced. */
    private Run verifyWith(String key, String value) throws IOException {
        String json = Run.of("solve", PAPER, "--json", "-").out();
        String changed = json.replaceFirst("(\"" + key + "\"[\\s:\\[]+)[-+.0-9eE]+", "$1" + value);
        return Run.of("verify", PAPER, Files.writeString(folder.resolve("changed.json"), changed));
    }

    private static void assertHas(int status, String text, Run run) {
        assertTrue((run.out() + run.err()).contains(text), run.toString());
        assertEquals(status, run.status(), run.toString());
    }
}
