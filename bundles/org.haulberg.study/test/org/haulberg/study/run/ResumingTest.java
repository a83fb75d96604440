package org.haulberg.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Steps;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Variants;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What makes a study start again, and what does not. */
class ResumingTest {
    private static final Path SAMPLES = Path.of("test/org/haulberg/study/run/samples");
    private static final Sweep SWEEP = new Sweep(
            List.of(new Sweep.Axis(Parameter.parse("plants.capacity"), Adjustment.FACTOR, Steps.parse("0.9"))));

    @TempDir
    Path folder;

    @Test
    void whatCannotChangeAnAnswerKeepsTheRuns() throws Exception {
        Examples.run(plan(SWEEP, scenario -> {}), folder);
        List<Consumer<Scenario>> edits = List.of(
                scenario -> scenario.getNetwork().getNodes().get(0).setX(-77),
                scenario -> scenario.getNetwork().getNodes().get(0).setName("Depot"),
                scenario -> scenario.setNotes("Checked"),
                scenario -> scenario.setMoneyUnit("CHF"),
                scenario -> scenario.getCarriers().get(0).setFleet(5));
        for (Consumer<Scenario> edit : edits) {
            assertEquals(0, StudyRunner.stored(plan(SWEEP, edit), folder).count(RunStatus.PENDING));
        }
        var patient =
                new Study("", "", "", new SolverChoice("certified", SolverChoice.DEFAULT.gap(), 999, Map.of()), SWEEP);
        assertEquals(
                0,
                StudyRunner.stored(StudyPlan.of(patient, Examples.FIRST, ReadOptions.DETECT, ""), folder)
                        .count(RunStatus.PENDING));
    }

    @Test
    void everyParameterThatTheRuleUsesChangesTheHash() throws Exception {
        for (Scenario scenario : List.of(
                Examples.first(), Examples.cement(), Scenarios.read(Examples.FOLDER.resolve("rate-card.freight")))) {
            for (Parameter parameter : Parameters.of(scenario, 0).stream()
                    .filter(Parameter::isNumber)
                    .toList()) {
                Scenario changed = EcoreUtil.copy(scenario);
                new ParameterEditor(parameter, changed).adjust(Adjustment.VALUE, 0.123);
                assertNotEquals(InputsHash.of(scenario, false), InputsHash.of(changed, false), parameter.toString());
            }
        }
    }

    @Test
    void aVariantThatChangesTheRuleDependsOnValuesThatTheBaselineIgnores() throws Exception {
        var design = new Variants(List.of(Examples.variant("{set: scenario.market_rule, value: tender}")));
        StudyPlan before = plan(design, scenario -> {});
        StudyPlan after = plan(design, scenario -> scenario.getCarriers().get(0).setFleet(5));
        assertEquals(before.key(0), after.key(0));
        assertNotEquals(before.key(1), after.key(1));
    }

    @Test
    void aRunThatWasNotProvedCountsOnlyUnderItsOwnTimeLimit() throws Exception {
        StudyPlan plan = Examples.plan(SWEEP);
        try (RunLog log = RunLog.open(folder, plan, false)) {
            log.add(plan.key(1), Run.unsolved(RunStatus.FEASIBLE, ""));
        }
        var patient =
                new Study("", "", "", new SolverChoice("certified", SolverChoice.DEFAULT.gap(), 999, Map.of()), SWEEP);
        assertEquals(1, StudyRunner.stored(plan, folder).count(RunStatus.FEASIBLE));
        assertEquals(
                0,
                StudyRunner.stored(StudyPlan.of(patient, Examples.FIRST, ReadOptions.DETECT, ""), folder)
                        .count(RunStatus.FEASIBLE));
    }

    @Test
    void aLogOfVersionOneResumesAndBecomesVersionTwoOnlyWhenARunNeedsIt() throws Exception {
        Path log = Files.copy(SAMPLES.resolve("runs-1.log"), folder.resolve(RunLog.NAME));
        StudyPlan plan = Examples.study("example-2-third-carrier");
        // Each build of the product stamps its solver with its time.
        Files.writeString(log, Files.readString(log).replace("0.1.0.qualifier", "0.1.0.202601011200"));
        Run stored = StudyRunner.stored(plan, folder).baseline();
        assertEquals(RunStatus.OPTIMAL, stored.status());
        StudyResult resumed = Examples.run(plan, folder);
        assertEquals(stored, resumed.baseline());
        assertEquals(resumed.runs(), StudyRunner.stored(plan, folder).runs());
        assertEquals("haulberg-runs 2", Files.readAllLines(log).get(0));
        Examples.run(Examples.plan(SWEEP), folder.resolve("sweep"));
        assertEquals(
                "haulberg-runs 1",
                Files.readAllLines(folder.resolve("sweep").resolve(RunLog.NAME)).get(0));
    }

    private StudyPlan plan(Design design, Consumer<Scenario> edit) throws InputException, IOException {
        Scenario scenario = Examples.first();
        edit.accept(scenario);
        FreightFiles.write(scenario, folder.resolve("a.freight"));
        return Examples.plan(design, folder.resolve("a.freight"));
    }
}
