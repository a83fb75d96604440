package org.haulberg.cli.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.haulberg.cli.Run;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The merge driver keeps to what git expects of one. */
class MergeCommandTest {
    @TempDir
    Path folder;

    @Test
    void theResultReplacesOurs() throws Exception {
        Path ours = file("ours", "", "Ulm");
        assertEquals(new Run(0, "", ""), Run.of("merge", file("base", ""), ours, file("theirs", "", "Unna")));
        assertEquals(Files.readString(file("both", "", "Ulm", "Unna")), Files.readString(ours));
    }

    @Test
    void aConflictIsMarkedAndExitsWithOne() throws Exception {
        Path ours = file("ours", "Mine");
        Run run = Run.of("merge", Files.createFile(folder.resolve("base")), ours, file("theirs", "Yours"));
        assertEquals(1, run.status());
        assertTrue(run.err().contains("line 4, column 1"), run.err());
        assertTrue(Files.readString(ours).contains("<<<<<<< ours\n  <about name=\"Mine\"/>\n=======\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "<scenario xmlns=\"urn:haulberg:freight:99\"/>", "<<<<<<< a\nleft over\n"})
    void anUnreadableSideLeavesBothBetweenMarkers(String damaged) throws Exception {
        for (boolean ourSide : new boolean[] {true, false}) {
            Path good = file("good", "Mine");
            Path bad = Files.writeString(folder.resolve("bad"), damaged);
            Run run = ourSide
                    ? Run.of("merge", file("base", ""), bad, good)
                    : Run.of("merge", file("base", ""), good, bad);
            assertEquals(2, run.status());
            String outcome = Files.readString(ourSide ? bad : good);
            assertTrue(
                    outcome.contains("<<<<<<< ours\n") && outcome.contains(damaged) && outcome.contains("Mine"),
                    outcome);
        }
    }

    /** After a criss-cross, git merges the two ancestors with this driver and passes the outcome on as the base. */
    @Test
    void aBaseWithMarkersStillGivesBothEdits() throws Exception {
        Path base = crissCrossBase();
        Path ours = file("ours", "A", "Aue", "Ulm");
        assertEquals(0, Run.of("merge", base, ours, file("theirs", "A", "Unna")).status());
        assertEquals(Files.readString(file("both", "A", "Ulm", "Unna")), Files.readString(ours));
    }

    @Test
    void aLineInDoubtConflictsIfTheSidesSettledItDifferently() throws Exception {
        Path ours = file("ours", "A", "Aue");
        assertEquals(
                1,
                Run.of("merge", crissCrossBase(), ours, file("theirs", "B", "Aue"))
                        .status());
        assertTrue(Files.readString(ours).contains("<about name=\"A\"/>\n=======\n  <about name=\"B\"/>"));
    }

    @Test
    void overAnUnreadableBaseEveryDifferenceConflicts() throws Exception {
        Path ours = file("ours", "A", "Aue", "Ulm");
        assertEquals(
                1,
                Run.of("merge", Files.writeString(folder.resolve("base"), "<"), ours, file("theirs", "A", "Aue"))
                        .status());
        assertTrue(Files.readString(ours).matches("(?s).*Aue.*<<<<<<< ours\n[^\n]*Ulm[^\n]*\n=======\n>>>>>>>.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/null", "nul"})
    void withoutABaseADefaultValueIsAnEditToo(String none) throws Exception {
        Scenario longer = ScenarioEdits.newScenario("A");
        longer.getHorizon().setEnd(99);
        FreightFiles.write(longer, folder.resolve("theirs"));
        assertEquals(
                1,
                Run.of("merge", none, file("ours", "A"), folder.resolve("theirs"))
                        .status());
    }

    private Path crissCrossBase() throws InputException {
        Path base = file("base", "A", "Aue");
        assertEquals(
                1,
                Run.of("merge", file("root", "", "Aue"), base, file("other", "B", "Aue"))
                        .status());
        return base;
    }

    private Path file(String fileName, String name, String... nodes) throws InputException {
        Scenario scenario = ScenarioEdits.newScenario(name);
        Stream.of(nodes).forEach(id -> ScenarioEdits.addNode(scenario).setId(id));
        FreightFiles.write(scenario, folder.resolve(fileName));
        return folder.resolve(fileName);
    }
}
