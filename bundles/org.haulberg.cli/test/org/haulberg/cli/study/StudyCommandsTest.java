package org.haulberg.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.Run;
import org.haulberg.game.run.Solving;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final Path EXAMPLE = Path.of("../../examples/paper-example-1.freight");
    private static final Path STUDIES = Path.of("../../examples/studies");
    private static final String ALPHA = "markets.price_sensitivity=0.6:1.5:0.1";

    @TempDir
    Path folder;

    @Test
    void sweepWritesARowForEachFactorAndResumes() throws IOException {
        assertDone(Run.of("sweep", EXAMPLE, "--vary", ALPHA, "--out", folder, "--report", folder.resolve("r.html")));
        List<String> lines = Files.readAllLines(folder.resolve("sweep.csv"));
        assertTrue(lines.get(0).startsWith("factor,shipper_npv,c1_npv,c2_npv,status,run,"), lines.get(0));
        assertEquals(
                List.of("0.6", "0.7", "0.8", "0.9", "1", "1.1", "1.2", "1.3", "1.4", "1.5"),
                lines.stream().skip(1).map(line -> line.split(",")[0]).toList());
        assertEquals(64_848_722.92, Double.parseDouble(lines.get(5).split(",")[1]), 0.01);
        assertTrue(Files.readString(folder.resolve("r.html")).contains("<svg"));
        assertTrue(assertDone(Run.of("sweep", EXAMPLE, "--vary", ALPHA, "--out", folder))
                .err()
                .contains("11 of 11 runs are done"));
        assertEquals(lines, Files.readAllLines(folder.resolve("sweep.csv")));
    }

    @Test
    void anInvalidPointIsARowAndNotAFailure() throws IOException {
        assertDone(Run.of(
                "sweep",
                EXAMPLE,
                "--vary",
                "carriers.c2.own_price_sensitivity=0.1,17",
                "--by",
                "value",
                "--out",
                folder));
        List<String> lines = Files.readAllLines(folder.resolve("sweep.csv"));
        assertTrue(lines.get(0).startsWith("value,")
                && lines.get(1).startsWith("0.1,,,,invalid,")
                && lines.get(2).contains(",optimal,"));
    }

    @Test
    void anyDrawCanBeExtractedAndSolvesToTheSameNumber() throws Exception {
        Path out = folder.resolve("risk");
        assertDone(Run.of(
                "monte-carlo",
                EXAMPLE,
                "--draw",
                "markets.potential_demand=lognormal(1,0.2)",
                "--per",
                "element-and-period",
                "--draws",
                12,
                "--out",
                out));
        assertDone(Run.of("extract", out, 7, folder.resolve("seven.freight")));
        double npv = Solving.solve(Games.of(Scenarios.read(folder.resolve("seven.freight"))))
                .accounts()
                .shipper()
                .npv();
        assertEquals(
                npv,
                Double.parseDouble(
                        Files.readAllLines(out.resolve("draws.csv")).get(7).split(",")[1]));
        assertEquals(
                2, Run.of("extract", out, 8, folder.resolve("seven.freight")).status());
        assertEquals(
                2, Run.of("extract", out, 13, folder.resolve("other.freight")).status());
    }

    @Test
    void oneCommandRunsAllTheExampleStudies() throws IOException {
        assertDone(Run.of("study", STUDIES, "--out", folder));
        try (var studies = Files.list(STUDIES)) {
            List<String> names = studies.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".study"))
                    .toList();
            assertTrue(names.size() >= 6);
            for (String name : names) {
                String report = Files.readString(folder.resolve(name.replace(".study", "/report.html")));
                assertTrue(report.contains("runs, the baseline included, are verified and proved optimal"), name);
            }
        }
    }

    @Test
    void anyVariantsCanBeCompared() throws IOException {
        Run run = assertDone(Run.of(
                "study",
                STUDIES.resolve("what-if.study"),
                "--out",
                folder,
                "--compare",
                "c2 leaves",
                "--compare",
                "Plant 8 shrinks"));
        assertTrue(run.out().contains("Plant 8 shrinks, against c2 leaves: "), run.out());
        assertEquals(
                "player,c2 leaves,Plant 8 shrinks,Plant 8 shrinks_change",
                Files.readAllLines(folder.resolve("npv.csv")).get(0));
    }

    @Test
    void tornadoAndParametersNameWhatCanBeVaried() throws IOException {
        assertDone(Run.of("tornado", EXAMPLE, "--player", "c1", "--out", folder));
        assertTrue(Files.readAllLines(folder.resolve("tornado.csv"))
                .get(1)
                .startsWith("carriers.c1.own_price_sensitivity,c1,"));
        assertTrue(assertDone(Run.of("parameters", EXAMPLE)).out().contains("rivalry.c1.c2.cross_price_sensitivity"));
    }

    @Test
    void aUsersOwnFileIsNotReplacedUnasked() throws IOException {
        Path mine = Files.writeString(folder.resolve("sweep.csv"), "mine");
        assertEquals(
                2, Run.of("sweep", EXAMPLE, "--vary", ALPHA, "--out", folder).status());
        assertEquals("mine", Files.readString(mine));
        assertDone(Run.of("sweep", EXAMPLE, "--vary", ALPHA, "--out", folder, "--force"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep --vary plants.capacity | has no '='",
                "sweep --vary plants.size=1 | it has capacity",
                "sweep --vary plants.9.capacity=1 | the plants are 3, 8",
                "sweep --vary plants.capacity=2:1:1 | does not lead",
                "sweep --vary plants.capacity=1 --by half | factor, value, amount",
                "sweep --vary plants.capacity=1 --threads 0 | 1 or more",
                "sweep --vary plants.capacity=1 --solver magic | certified",
                "sweep --vary plants.capacity=1 --option x=1 | x",
                "tornado --player c9 | the players are shipper, c1, c2",
                "monte-carlo --draw arcs.cost=beta(1,2) | uniform, normal"
            })
    void badArgumentsExitWithTwoAndWriteNothing(String arguments, String message) {
        List<Object> words = new ArrayList<>(List.of(arguments.split(" ")));
        words.addAll(List.of(EXAMPLE, "--out", folder.resolve("out")));
        Run run = Run.of(words.toArray());
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private static Run assertDone(Run run) {
        assertEquals(0, run.status(), run.err());
        return run;
    }
}
