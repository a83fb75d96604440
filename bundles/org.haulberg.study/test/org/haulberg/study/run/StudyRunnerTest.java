package org.haulberg.study.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Steps;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRunnerTest {
    private static final Sweep SWEEP =
            new Sweep(List.of(axis("markets.price_sensitivity", Adjustment.FACTOR, "0.6:1.5:0.1")));

    @TempDir
    Path folder;

    @Test
    void aSweepPointEqualsADirectSolveOfTheChangedScenario() throws Exception {
        var grid = new Sweep(List.of(
                axis("markets.potential_demand", Adjustment.FACTOR, "0.8, 1.3"),
                axis("carriers.c2.own_price_sensitivity", Adjustment.VALUE, "12, 16, 20")));
        Run point = Examples.run(Examples.plan(grid), folder).trials().get(4);
        Scenario changed = Examples.first();
        changed.getMarkets()
                .forEach(market -> market.getPeriods()
                        .forEach(period -> period.setPotentialDemand(1.3 * period.getPotentialDemand())));
        changed.getCarriers().get(1).setOwnPriceSensitivity(16);
        assertArrayEquals(
                Examples.solve(changed),
                point.outcomes().stream().mapToDouble(PlayerOutcome::npv).toArray());
    }

    @Test
    void theNumbersDoNotDependOnTheThreadsAndAnyDrawCanBeSolvedAlone() throws Exception {
        var table2 = (MonteCarlo) Examples.study("table-2-draws").study().design();
        StudyPlan plan = Examples.plan(new MonteCarlo(30, 9, table2.uncertainties()));
        StudyResult one = StudyRunner.run(plan, folder.resolve("one"), 1, false, StudyMonitor.NONE);
        assertEquals(
                one.runs(),
                StudyRunner.run(plan, folder.resolve("five"), 5, false, StudyMonitor.NONE)
                        .runs());
        Path file = folder.resolve("17.freight");
        FreightFiles.write(plan.namedScenario(17), file);
        assertArrayEquals(
                Examples.solve(FreightFiles.read(file)),
                one.runs().get(17).outcomes().stream()
                        .mapToDouble(PlayerOutcome::npv)
                        .toArray());
    }

    @Test
    void invalidAndInfeasiblePointsAreRecordedAndTheStudyGoesOn() throws Exception {
        var sweep = new Sweep(List.of(axis("plants.3.closing_stock", Adjustment.VALUE, "-1, 1e9, 100")));
        StudyResult result = Examples.run(Examples.plan(sweep), folder);
        assertEquals(
                List.of(RunStatus.INVALID, RunStatus.INFEASIBLE, RunStatus.OPTIMAL),
                result.trials().stream().map(Run::status).toList());
        assertTrue(result.trials().get(1).message().contains("plant 3"));
        assertEquals(result.runs(), StudyRunner.stored(result.plan(), folder).runs());
    }

    @Test
    void aCancelledStudyKeepsItsRunsAndResumes() throws Exception {
        StudyPlan plan = Examples.plan(SWEEP);
        StudyResult part = StudyRunner.run(plan, folder, 1, false, new Listener(4));
        assertEquals(7, part.count(RunStatus.PENDING));
        var listener = new Listener(Integer.MAX_VALUE);
        StudyResult whole = StudyRunner.run(plan, folder, 2, false, listener);
        assertEquals(List.of(4, 5, 6, 7, 8, 9, 10, 11), listener.counts);
        assertEquals(Examples.run(plan, folder.resolve("fresh")).runs(), whole.runs());
    }

    @Test
    void aLogCutOffAnywhereLosesOnlyTheRunsAfterTheCut() throws Exception {
        StudyPlan plan = Examples.plan(new Sweep(List.of(axis("arcs.cost", Adjustment.FACTOR, "2, 3"))));
        List<Run> expected = Examples.run(plan, folder).runs();
        Path log = folder.resolve(RunLog.NAME);
        byte[] whole = Files.readAllBytes(log);
        for (int length = 0; length < whole.length; length += 11) {
            Files.write(log, Arrays.copyOf(whole, length));
            assertEquals(expected, Examples.run(plan, folder).runs());
            assertEquals(expected, StudyRunner.stored(plan, folder).runs());
        }
    }

    @Test
    void aDamagedNumberIsNotBelieved() throws Exception {
        StudyPlan plan = Examples.plan(SWEEP);
        double npv =
                Examples.run(plan, folder).trials().get(0).outcomes().get(0).npv();
        Path log = folder.resolve(RunLog.NAME);
        Files.writeString(log, Files.readString(log).replace(Double.toString(npv), "1.0"));
        assertEquals(1, StudyRunner.stored(plan, folder).count(RunStatus.PENDING));
    }

    @Test
    void aChangedScenarioOrSolverSettingStartsAgain() throws Exception {
        Path file = folder.resolve("a.freight");
        Scenario scenario = Examples.first();
        FreightFiles.write(scenario, file);
        StudyResult before = Examples.run(Examples.plan(SWEEP, file), folder);
        Study looser = new Study("", "", "", new SolverChoice("certified", 0.01, 60, Map.of()), SWEEP);
        assertTrue(StudyRunner.stored(StudyPlan.of(looser, file, ReadOptions.DETECT, ""), folder)
                .notice()
                .contains("solver"));
        scenario.getPlants().get(0).setCapacity(4000);
        FreightFiles.write(scenario, file);
        var listener = new Listener(Integer.MAX_VALUE);
        StudyResult after = StudyRunner.run(Examples.plan(SWEEP, file), folder, 2, false, listener);
        assertEquals(List.of("The scenario has changed since the earlier runs. Starting again."), listener.notices);
        assertNotEquals(before.baseline(), after.baseline());
        assertEquals(
                4 + 11, Files.readAllLines(folder.resolve("runs.previous.log")).size());
    }

    @Test
    void anEditedStudyMakesOnlyTheRunsThatAreNew() throws Exception {
        Examples.run(Examples.plan(SWEEP), folder);
        var wider = new Sweep(List.of(axis("markets.price_sensitivity", Adjustment.FACTOR, "0.4:1.5:0.1")));
        assertEquals(2, StudyRunner.stored(Examples.plan(wider), folder).count(RunStatus.PENDING));
        var other = new Sweep(List.of(axis("markets.price_sensitivity", Adjustment.VALUE, "0.6:1.5:0.1")));
        assertEquals(10, StudyRunner.stored(Examples.plan(other), folder).count(RunStatus.PENDING));
    }

    @Test
    void leavesAForeignOrNewerLogAlone() throws Exception {
        for (String text : List.of("my own notes\n", "haulberg-runs 3\n")) {
            Path log = Files.writeString(folder.resolve(RunLog.NAME), text);
            assertThrows(InputException.class, () -> Examples.run(Examples.plan(SWEEP), folder));
            assertEquals(text, Files.readString(log));
        }
    }

    @Test
    void twoStudiesCannotShareAFolderAtOnce() throws Exception {
        StudyPlan plan = Examples.plan(SWEEP);
        try (RunLog first = RunLog.open(folder, plan, false)) {
            assertTrue(first.contents().runs().isEmpty());
            assertTrue(assertThrows(InputException.class, () -> Examples.run(plan, folder))
                    .getMessage()
                    .contains("another study"));
        }
    }

    @Test
    void readsTheLinesOfVersionOne() throws Exception {
        List<String> lines = Files.readAllLines(Path.of("test/org/haulberg/study/run/samples/runs-1.log"));
        var baseline = RunLines.parse(lines.get(3)).orElseThrow();
        assertEquals(Examples.study("example-2-third-carrier").key(0), baseline.getKey());
        assertEquals(64_848_722.92, baseline.getValue().outcome(Player.SHIPPER).npv(), 0.01);
        assertEquals(lines.get(3), RunLines.format(baseline.getKey(), baseline.getValue()));
    }

    private static Sweep.Axis axis(String parameter, Adjustment by, String steps) {
        return new Sweep.Axis(Parameter.parse(parameter), by, Steps.parse(steps));
    }

    /** Records what it hears, and cancels after so many runs. */
    private static final class Listener implements StudyMonitor {
        final List<Integer> counts = new ArrayList<>();
        final List<String> notices = new ArrayList<>();
        private final int patience;
        private volatile boolean cancelled;

        Listener(int patience) {
            this.patience = patience;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void notice(String sentence) {
            notices.add(sentence);
        }

        @Override
        public void advanced(int finished, int total) {
            counts.add(finished);
            cancelled = finished >= patience;
        }
    }
}
