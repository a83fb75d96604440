package org.haulberg.cli.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands as a user types them. */
class DataCommandsTest {
    private static final Path SAMPLES = Path.of("../org.haulberg.io/test-data/samples");
    private static final Path TOWN = SAMPLES.resolve("networks/town_net.tntp");

    @TempDir
    private Path temp;

    @Test
    void validateTellsTheSizeOfAValidScenario() {
        Run run = Run.of("validate", SAMPLES.resolve("workbook-1.xlsx"));
        assertEquals(0, run.status());
        assertTrue(
                run.out().contains("is valid: 4 nodes, 3 arcs, 1 plant, 2 markets, 2 carriers, 2 periods."), run.out());
    }

    @Test
    void validateListsEveryErrorWithItsCell() throws IOException {
        Path tables = temp.resolve("tables");
        assertEquals(
                0,
                Run.of("convert", SAMPLES.resolve("expected.freight"), tables).status());
        Files.writeString(tables.resolve("plants.csv"), "node;capacity;production_cost;holding_cost\n007;6.000;-1;3\n");
        Run run = Run.of("validate", tables);
        assertEquals(2, run.status());
        assertTrue(run.out().contains("plants.csv, row 2, column capacity: error: '6.000' is ambiguous"), run.out());
        assertTrue(run.out().contains("plants.csv, row 2, column production_cost: error:"), run.out());
        assertTrue(run.err().contains("is not valid: 2 errors."), run.err());
        assertTrue(Run.of("validate", tables, "--decimal", "comma").err().contains("is not valid: 1 error."));
    }

    @Test
    void convertLosesNothingAndReplacesNothingOfOthers() throws IOException {
        Path from = SAMPLES.resolve("expected.freight");
        for (String name : List.of("a.xlsx", "tables", "b.freight")) {
            assertEquals(0, Run.of("convert", from, temp.resolve(name)).status());
            from = temp.resolve(name);
        }
        assertEquals(Files.readString(SAMPLES.resolve("expected.freight")), Files.readString(from));
        Path mine = Files.writeString(temp.resolve("mine.xlsx"), "mine");
        Run refused = Run.of("convert", from, mine);
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("--force"));
        assertEquals("mine", Files.readString(mine));
        assertTrue(Run.of("convert", from, mine, "--force").out().startsWith("Replaced"));
    }

    @Test
    void anImportedNetworkIsValidOnceItHasSamples() {
        Path town = temp.resolve("town.freight");
        Run imported = Run.of("import-network", TOWN, town, "--cost", "fftt", "--cost-factor", "0.5");
        assertEquals(0, imported.status());
        assertTrue(imported.out().contains("Cost: free_flow_time (min) times 0.5, from 0 to 4"), imported.out());
        assertTrue(imported.out().contains("--nodes"), "it offers the node file beside the network");
        assertEquals(2, Run.of("validate", town).status());
        assertTrue(Run.of("add-samples", town, "--markets", 2, "--seed", 7)
                .out()
                .contains("2 sample plants, 2 markets and 3 carriers"));
        assertEquals(0, Run.of("validate", town).status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cost-factor=-1",
                "--cost-factor=NaN",
                "--cost=colour",
                "--uses=truck",
                "--nodes=missing.tntp",
                "--encoding=runes"
            })
    void importRefusesABadOptionAndWritesNothing(String option) {
        Run run = Run.of("import-network", TOWN, temp.resolve("town.freight"), option);
        assertEquals(2, run.status());
        assertFalse(run.err().contains("Exception"), run.err());
        assertFalse(Files.exists(temp.resolve("town.freight")));
    }
}
