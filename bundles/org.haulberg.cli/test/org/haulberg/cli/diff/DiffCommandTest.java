package org.haulberg.cli.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.cli.Run;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diff command, as a user calls it and as git does. */
class DiffCommandTest {
    private static final Path EXAMPLE = Path.of("../../examples/paper-example-1.freight");
    private static final String CHANGE = "~ Market 1: price sensitivity from 3.19 to 6.38 (+100%)";
    private static final String MODE = "100644";

    @TempDir
    private Path folder;

    private Path edited;

    @BeforeEach
    void edit() throws InputException, IOException {
        Scenario scenario = Scenarios.read(EXAMPLE);
        scenario.getMarkets().get(0).setPriceSensitivity(6.38);
        edited = Files.write(folder.resolve("Xy12ab"), FreightFiles.toBytes(scenario));
    }

    private static List<String> lines(Object... arguments) {
        Run run = Run.of(arguments);
        assertEquals(0, run.status(), run.err());
        return run.out().strip().lines().toList();
    }

    @Test
    void tellsTheChangesAndCountsThem() {
        assertEquals(List.of(CHANGE, "1 change: 1 changed."), lines("diff", EXAMPLE, edited));
    }

    @Test
    void theFormOfAScenarioIsNoDifference() throws InputException {
        for (String name : List.of("tables", "book.xlsx")) {
            Scenarios.write(Scenarios.read(EXAMPLE), folder.resolve(name), Overwrite.OWN);
            assertEquals(List.of("No differences."), lines("diff", EXAMPLE, folder.resolve(name)));
        }
    }

    @Test
    void takesGitsArguments() {
        assertEquals(
                List.of("diff --haulberg a/-a.freight b/-a.freight", CHANGE, "1 change: 1 changed."),
                lines("diff", "--", "-a.freight", EXAMPLE, "1f", MODE, edited, "2e", MODE));
    }

    @Test
    void takesGitsArgumentsAfterARename() {
        List<String> lines = lines("diff", "a", EXAMPLE, "1f", MODE, edited, "2e", MODE, "b", "similarity index 99%\n");
        assertEquals(List.of("diff --haulberg a/a b/b", CHANGE), lines.subList(0, 2));
    }

    @Test
    void aNewFileIsAllAdditions() {
        List<String> lines = lines("diff", "a", "/dev/null", ".", ".", EXAMPLE, "2e", MODE);
        assertTrue(lines.subList(1, lines.size() - 1).stream().allMatch(line -> line.startsWith("+ ")));
        assertTrue(lines.get(lines.size() - 1).matches("(\\d+) changes: \\1 added\\."));
    }

    @Test
    void aDamagedFileStopsAUserButNotGit() throws IOException {
        Files.writeString(edited, "<<<<<<< HEAD\n");
        assertEquals(2, Run.of("diff", EXAMPLE, edited).status());
        List<String> lines = lines("diff", "a", EXAMPLE, "1f", MODE, edited, "2e", MODE);
        assertTrue(lines.get(lines.size() - 1).startsWith("Cannot compare a."));
    }

    @Test
    void aMissingFileOrArgumentIsBadInput() {
        assertEquals(2, Run.of("diff", EXAMPLE, folder.resolve("none.freight")).status());
        assertEquals(2, Run.of("diff", EXAMPLE, EXAMPLE, EXAMPLE).status());
    }
}
