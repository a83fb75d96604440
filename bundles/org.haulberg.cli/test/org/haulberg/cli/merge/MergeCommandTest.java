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

    @Test
    void anUnreadableSideLeavesOursAlone() throws Exception {
        Path ours = file("ours", "Mine");
        String before = Files.readString(ours);
        assertEquals(
                2,
                Run.of("merge", file("base", ""), ours, Files.writeString(folder.resolve("theirs"), "<"))
                        .status());
        assertEquals(before, Files.readString(ours));
    }

    private Path file(String fileName, String name, String... nodes) throws InputException {
        Scenario scenario = ScenarioEdits.newScenario(name);
        Stream.of(nodes).forEach(id -> ScenarioEdits.addNode(scenario).setId(id));
        FreightFiles.write(scenario, folder.resolve(fileName));
        return folder.resolve(fileName);
    }
}
