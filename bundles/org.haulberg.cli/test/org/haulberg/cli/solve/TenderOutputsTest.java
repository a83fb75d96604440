package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print and write under the tender rule. The figures are those of the manual's worked example. */
class TenderOutputsTest {
    private static final Path EXAMPLE = Path.of("../org.haulberg.io/test-data/samples/result-2.freight");

    @TempDir
    Path folder;

    @Test
    void theSummaryShowsEachCarriersShareRateMarginAndFleet() {
        String out = Run.of("solve", EXAMPLE).out().replaceAll(" +", " ");
        for (String part : List.of(
                "Market rule tender", "Service cost", "50.0% 12.32 ", "20.1%", "11.00", "Jul 2027 to Aug 2027")) {
            assertTrue(out.contains(part), () -> part + " in " + out);
        }
    }

    @Test
    void whatSolveWritesVerifyProves() {
        Path json = folder.resolve("result.json");
        Run run = Run.of("solve", EXAMPLE, "--json", json, "--out", folder.resolve("out"), "--parquet", "--no-idle");
        assertEquals(0, run.status(), run.toString());
        assertTrue(Files.isRegularFile(folder.resolve("out/tenders.parquet")));
        assertEquals(0, Run.of("verify", EXAMPLE, json).status());
        assertEquals(2, Run.of("solve", EXAMPLE, "--parquet").status());
    }

    @Test
    void compareSaysWhichSolverLacksTheRule() {
        Run run = Run.of("compare", EXAMPLE);
        assertEquals(0, run.status(), run.toString());
        assertTrue(run.out().contains("-1,609.9") && run.out().contains("Solver penalty declines"), run.out());
    }

    @Test
    void aShortfallExitsWithThreeAndNamesTheMarketThePeriodTheAmountAndTheCause() throws IOException {
        // Fleets of 50 and 20 leave 30 of the 100.
        Path scenario = Files.writeString(
                folder.resolve("short.freight"),
                Files.readString(EXAMPLE).replace("<carrier id=\"Road\"/>", "<carrier id=\"Road\" fleet=\"20\"/>"));
        for (String command : List.of("solve", "compare", "explain")) {
            Run run = Run.of(command, scenario);
            assertEquals(3, run.status(), run.toString());
            assertTrue(
                    run.err().contains("Town is short by 30 of 100 in Jul 2027")
                            && run.err().contains("fleet"),
                    run.err());
        }
    }

    @Test
    void theSummaryAndTheReportHaveOneMeanPrice() throws IOException {
        Path report = folder.resolve("report.html");
        Path tables = folder.resolve("out");
        Run run = Run.of("solve", "../../examples/paper-example-1.freight", "--report", report, "--out", tables);
        double takings = 0;
        double sold = 0;
        for (String line : Files.readAllLines(tables.resolve("sales.csv"))) {
            String[] cells = line.split(",");
            if (cells[0].equals("1")) {
                takings += Double.parseDouble(cells[3]) * Double.parseDouble(cells[4]);
                sold += Double.parseDouble(cells[4]);
            }
        }
        String mean = String.format(Locale.ROOT, "%.2f", takings / sold);
        assertTrue(run.out().contains(" " + mean + " "), mean + " in " + run.out());
        assertTrue(Files.readString(report).contains(">" + mean + "<"));
    }
}
