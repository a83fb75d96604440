package org.haulberg.study;

import java.io.IOException;
import java.nio.file.Path;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.Variants;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;

/** The repository's examples, and short ways to study them. */
public final class Examples {
    public static final Path FOLDER = Path.of("../../examples");
    public static final Path FIRST = FOLDER.resolve("paper-example-1.freight");

    public static final Path CEMENT = FOLDER.resolve("cement-tender.freight");

    private Examples() {}

    public static Scenario first() throws InputException {
        return Scenarios.read(FIRST);
    }

    public static Scenario cement() throws InputException {
        return Scenarios.read(CEMENT);
    }

    /** The variant with these changes, written as in a file. */
    public static Variant variant(String changes) throws InputException {
        String text = "haulberg_study: 2\nscenario: x\nvariants: [{name: V, changes: [" + changes + "]}]";
        return ((Variants) StudyFiles.study(StudyFiles.parse(text, ""), "").design())
                .variants()
                .get(0);
    }

    public static StudyPlan plan(Design design) throws InputException {
        return plan(design, FIRST);
    }

    public static StudyPlan plan(Design design, Path scenario) throws InputException {
        return StudyPlan.of(
                new Study("", "", scenario.toString(), SolverChoice.DEFAULT, design),
                scenario,
                ReadOptions.DETECT,
                "test.study");
    }

    public static StudyPlan study(String name) throws InputException {
        return StudyPlan.load(FOLDER.resolve("studies/" + name + ".study"), ReadOptions.DETECT);
    }

    public static StudyResult run(StudyPlan plan, Path folder) throws InputException, IOException {
        return StudyRunner.run(plan, folder, 2, false, StudyMonitor.NONE);
    }

    /** The shipper's NPV and then each carrier's, from a solve that knows nothing of studies. */
    public static double[] solve(Scenario scenario) throws SolverException {
        var accounts = Solving.solve(Games.of(scenario)).accounts();
        double[] npv = new double[1 + accounts.carriers().size()];
        npv[0] = accounts.shipper().npv();
        for (int carrier = 1; carrier < npv.length; carrier++) {
            npv[carrier] = accounts.carriers().get(carrier - 1).npv();
        }
        return npv;
    }
}
