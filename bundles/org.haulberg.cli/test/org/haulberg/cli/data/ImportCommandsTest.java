package org.haulberg.cli.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands for histories, rate cards and places. The example's totals were summed from its file with Python. */
class ImportCommandsTest {
    private static final Path DATA = Path.of("../../examples/data");
    private static final Path HISTORY = DATA.resolve("shipments.csv");

    @TempDir
    private Path temp;

    private static void assertRun(int status, String phrase, Object... args) {
        Run run = Run.of(args);
        assertEquals(status, run.status(), run.err());
        assertTrue((run.out() + run.err()).contains(phrase), run.out() + run.err());
    }

    @Test
    void aFittedHistorySolvesToItsSpend() {
        Path fitted = temp.resolve("fitted.xlsx");
        assertRun(0, "Used 2,388 of 2,400 rows", "fit", HISTORY, fitted, "--period", "quarter", "--margin", "15%");
        assertRun(0, "-1,050,467", "solve", fitted);
    }

    @Test
    void theReportKeepsUsersTextAsText() throws IOException {
        Path history = Files.writeString(
                temp.resolve("h.csv"), "d,from,to,carrier,qty,cost\n3/4/26,P,M,<script>,1,4\n3/4/26,P,M,b,1,<b>\n");
        Path report = temp.resolve("fit.html");
        assertRun(
                0,
                "Wrote " + report,
                "fit",
                history,
                temp.resolve("h"),
                "--column",
                "date=d",
                "--dates",
                "day-first",
                "--report",
                report);
        String page = Files.readString(report);
        assertTrue(page.contains("&lt;script&gt;") && page.contains("1 of 2 rows (50.0%) could not be used"), page);
        assertFalse(page.contains("<script>"));
    }

    @Test
    void mistakesInTheArgumentsWriteNothing() throws IOException {
        Path target = temp.resolve("a.freight");
        assertRun(2, "not both", "fit", HISTORY, target, "--spread", 0.1, "--margin", 0.1);
        assertRun(2, "'weight' is not a role", "fit", HISTORY, target, "--column", "weight=x");
        assertRun(2, "no row has a revenue", "fit", HISTORY, target, "--elasticity", 2);
        assertRun(2, "must be at least 1", "connect", target, target, "--cost-per-km", 1, "--detour", 0.2);
        assertFalse(Files.exists(target));
        Path own = Files.copy(HISTORY, temp.resolve("own.xlsx"));
        assertRun(2, "This is the file that is read", "fit", own, own, "--force");
        assertRun(2, "of a shipment history with fit", "solve", HISTORY);
    }

    @Test
    void aRateCardStartsAScenarioThatTakesMoreRatesAndPlaces() throws IOException {
        Path target = temp.resolve("rates.freight");
        assertRun(2, "--where \"Service=Standard\"", "import-rates", DATA.resolve("rates.csv"), target);
        assertRun(
                0,
                "Read 12 rates of 2 carriers on 6 lanes.",
                "import-rates",
                DATA.resolve("rates.csv"),
                target,
                "--where",
                "Service=Standard");
        Path more = Files.writeString(temp.resolve("more.csv"), "from,Berlin\nBernburg,9\n");
        assertRun(0, "3 carriers", "import-rates", more, target, "--carrier", "Barge");
        assertRun(
                0,
                "Added 3 arcs",
                "connect",
                target,
                target,
                "--cost-per-km",
                0.06,
                "--places",
                DATA.resolve("places.csv"));
        assertRun(0, "is valid", "validate", target);
    }
}
