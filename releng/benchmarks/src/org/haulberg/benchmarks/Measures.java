package org.haulberg.benchmarks;

import java.nio.file.Path;
import org.haulberg.benchmarks.Jmh.Figure;
import org.haulberg.benchmarks.SeededTables.Size;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.scenario.Scenario;

/** The rows of the table, each with its target. */
record Measures(Cases cases, Programs programs, Report report) {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final double NO_TARGET = Double.NaN;
    private static final double MOST_GROWTH = 12;

    /** The three times of a scenario that the user names. */
    void any(Path scenario) throws Exception {
        double whole = programs.wholeCommand(scenario, 3, "");
        double fresh = programs.solverSeconds(scenario, 3);
        double warm = Jmh.measure(scenario, CORES, "none", 5).seconds();
        double baseline = programs.baseline(scenario);
        report.faster(name(scenario, "solve time, warm"), warm, baseline, NO_TARGET);
        report.faster(name(scenario, "solve time in a fresh process"), fresh, baseline, NO_TARGET);
        report.faster(name(scenario, "whole command"), whole, baseline, NO_TARGET);
    }

    void warm() throws Exception {
        Path medium = cases.medium();
        double seconds = Jmh.measure(medium, CORES, "none", 7).seconds();
        report.faster(name(medium, "solve time, warm"), seconds, programs.baseline(medium), 1000);
    }

    void fresh() throws Exception {
        Path medium = cases.medium();
        double seconds = programs.solverSeconds(medium, 9);
        report.faster(name(medium, "solve time in a fresh process"), seconds, programs.baseline(medium), 100);
    }

    void small() throws Exception {
        Path small = cases.small();
        report.faster(name(small, "whole command"), programs.wholeCommand(small, 9, ""), programs.baseline(small), 3);
    }

    void large() throws Exception {
        againstMedium(cases.large(), "whole command", 5, "", 5);
    }

    void huge() throws Exception {
        againstMedium(cases.huge(), "whole command in a 2 GB heap", 3, "-Xmx2g", 0.5);
    }

    void scaling() throws Exception {
        Figure base = Jmh.measure(cases.seeded("base", new Size(1000, 5, 100, 3, 26)), 1, "none", 5);
        growth("markets", base, new Size(1000, 5, 1000, 3, 26));
        growth("periods", base, new Size(1000, 5, 100, 3, 260));
    }

    void threads() throws Exception {
        twoThreads(cases.large(), 4);
        twoThreads(cases.huge(), 5);
    }

    void resolve() throws Exception {
        Path large = cases.large();
        report.faster(
                name(large, "re-solve after one market's demand changes, against from scratch"),
                Jmh.measure(large, CORES, "warm", 4).seconds(),
                Jmh.measure(large, CORES, "scratch", 4).seconds(),
                5);
    }

    private void againstMedium(Path scenario, String what, int runs, String options, double target) throws Exception {
        Path medium = cases.medium();
        report.faster(
                name(scenario, what + ", against the baseline on " + medium.getFileName()),
                programs.wholeCommand(scenario, runs, options),
                programs.baseline(medium),
                target);
    }

    private void growth(String what, Figure base, Size size) throws Exception {
        Figure grown = Jmh.measure(cases.seeded("more-" + what, size), 1, "none", 4);
        String name = "ten times the " + what;
        report.atMost(
                name + ", time",
                Report.time(grown.seconds()),
                Report.time(base.seconds()),
                grown.seconds() / base.seconds(),
                MOST_GROWTH);
        report.atMost(
                name + ", memory allocated",
                Report.figure(grown.bytes() / 1e6) + " MB",
                Report.figure(base.bytes() / 1e6) + " MB",
                grown.bytes() / base.bytes(),
                MOST_GROWTH);
    }

    private void twoThreads(Path path, int iterations) throws Exception {
        Scenario scenario = Scenarios.read(path);
        if (!same(solved(scenario, 1), solved(scenario, 2))) {
            throw new IllegalStateException("One and two threads give different results on " + path + ".");
        }
        report.faster(
                name(path, "two threads against one, with identical results"),
                Jmh.measure(path, 2, "none", iterations).seconds(),
                Jmh.measure(path, 1, "none", iterations).seconds(),
                1.6);
    }

    private static Result solved(Scenario scenario, int threads) throws Exception {
        return WarmSolve.proved(scenario, SolverOptions.defaults().withThreads(threads));
    }

    /** Bit for bit. Prices and stocks follow from what is compared. */
    private static boolean same(Result first, Result second) {
        Equilibrium a = first.equilibrium();
        Equilibrium b = second.equilibrium();
        Game game = a.game();
        boolean same = first.upperBound().equals(second.upperBound());
        for (int period = 0; period < game.periods().count(); period++) {
            for (int plant = 0; plant < game.plants().count(); plant++) {
                same &= a.production(plant, period) == b.production(plant, period);
                for (int market = 0; market < game.markets().count(); market++) {
                    for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                        same &= a.volume(plant, market, carrier, period) == b.volume(plant, market, carrier, period)
                                && a.rate(plant, market, carrier, period) == b.rate(plant, market, carrier, period);
                    }
                }
            }
        }
        return same;
    }

    private static String name(Path scenario, String what) {
        return scenario.getFileName() + ", " + what;
    }
}
