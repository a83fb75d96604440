package org.haulberg.benchmarks;

import java.nio.file.Path;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.scenario.Scenario;

/** The rows for the paper's rule against Ipopt, for threads, and for a scenario that the user names. */
record Measures(Cases cases, Programs programs, Report report) {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final double NO_TARGET = Double.NaN;

    /** A scenario's three times, against what its rule's users would run without Haulberg. */
    void any(Path scenario) throws Exception {
        if (Games.of(Scenarios.read(scenario)).rule() == MarketRule.TENDER) {
            new TenderSpeed(cases, programs, report).againstPeers(scenario);
        } else {
            againstIpopt(scenario);
        }
    }

    private void againstIpopt(Path scenario) throws Exception {
        double whole = programs.wholeCommand(scenario, 3, "");
        double fresh = programs.solverSeconds(scenario, 3);
        double warm = Jmh.seconds(scenario, CORES, 5);
        double baseline = programs.baseline(scenario);
        report.faster(name(scenario, "solve time, warm, against Ipopt"), warm, baseline, NO_TARGET);
        report.faster(name(scenario, "solve time in a fresh process, against Ipopt"), fresh, baseline, NO_TARGET);
        report.faster(name(scenario, "whole command, against Ipopt's solve"), whole, baseline, NO_TARGET);
    }

    void threads() throws Exception {
        twoThreads(cases.large(), 4);
        twoThreads(cases.huge(), 5);
    }

    private void twoThreads(Path path, int iterations) throws Exception {
        Scenario scenario = Scenarios.read(path);
        if (!same(solved(scenario, 1), solved(scenario, 2))) {
            throw new IllegalStateException("One and two threads give different results on " + path + ".");
        }
        report.faster(
                name(path, "two threads against one, with identical results"),
                Jmh.seconds(path, 2, iterations),
                Jmh.seconds(path, 1, iterations),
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
