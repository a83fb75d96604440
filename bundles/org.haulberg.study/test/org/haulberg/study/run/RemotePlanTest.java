package org.haulberg.study.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.study.Examples;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Tornado;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that another process makes. The expected runs are those of the local threads. */
class RemotePlanTest {
    @TempDir
    Path folder;

    @Test
    void everyKindOfStudyGivesTheLocalRuns() throws Exception {
        var draws = (MonteCarlo) Examples.study("table-2-draws").study().design();
        List<StudyPlan> plans = List.of(
                Examples.plan(new MonteCarlo(3, 7, draws.uncertainties())),
                Examples.plan(new Tornado(Tornado.SHIPPER, 1 / 3.0, 1.1, List.of())),
                Examples.study("figure-7-price-sensitivity"),
                Examples.study("what-if"),
                Examples.plan(new MergerScreen("", 0), Examples.CEMENT));
        for (StudyPlan plan : plans) {
            List<String> lines = lines(plan);
            RunExecutor elsewhere = runs -> {
                for (int run : runs.numbers()) {
                    assertTrue(runs.add(run, lines.get(run)));
                }
            };
            assertEquals(
                    StudyRunner.run(plan, folder.resolve("here"), 2, true, StudyMonitor.NONE)
                            .runs(),
                    StudyRunner.run(plan, folder.resolve("there"), elsewhere, true, StudyMonitor.NONE)
                            .runs());
        }
    }

    @Test
    void aRunCountsOnceAndOnlyUnderItsOwnNumber() throws Exception {
        StudyPlan plan = Examples.study("what-if");
        List<String> lines = lines(plan);
        RunExecutor careless = runs -> {
            assertTrue(runs.add(2, lines.get(2)));
            assertTrue(runs.add(2, lines.get(2)));
            assertFalse(runs.add(1, lines.get(2)));
            assertFalse(runs.add(99, lines.get(2)));
            assertFalse(runs.add(3, lines.get(3).substring(1)));
            assertArrayEquals(new int[] {0, 1, 3, 4}, runs.numbers());
        };
        StudyResult result = StudyRunner.run(plan, folder, careless, false, StudyMonitor.NONE);
        assertEquals(4, result.count(RunStatus.PENDING));
        assertEquals(
                List.of(lines.get(2)),
                Files.readAllLines(folder.resolve(RunLog.NAME)).stream()
                        .filter(line -> line.contains("\t"))
                        .toList());
    }

    @Test
    void aRestartThatCannotBeginKeepsTheLog() throws Exception {
        StudyPlan plan = Examples.study("what-if");
        Examples.run(plan, folder);
        byte[] log = Files.readAllBytes(folder.resolve(RunLog.NAME));
        RunExecutor unreachable = runs -> {
            throw new IOException("no cluster");
        };
        assertThrows(IOException.class, () -> StudyRunner.run(plan, folder, unreachable, true, StudyMonitor.NONE));
        assertArrayEquals(log, Files.readAllBytes(folder.resolve(RunLog.NAME)));
        assertEquals(
                0,
                StudyRunner.run(plan, folder, unreachable, false, StudyMonitor.NONE)
                        .count(RunStatus.PENDING));
    }

    private static List<String> lines(StudyPlan plan) throws IOException, InputException, InterruptedException {
        var remote = new RemotePlan(RemotePlan.pack(plan));
        List<String> lines = new ArrayList<>();
        for (int run = 0; run < plan.size(); run++) {
            lines.add(remote.make(run, 1, () -> false));
        }
        return lines;
    }
}
