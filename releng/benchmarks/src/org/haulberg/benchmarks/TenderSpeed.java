package org.haulberg.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.benchmarks.PeerTimer.End;
import org.haulberg.benchmarks.PeerTimer.Timing;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.io.Scenarios;

/** The tender rule against the general solvers, and against the paper's rule on the largest network. */
record TenderSpeed(Cases cases, Programs programs, Report report) {
    private static final double WARM_TARGET = 50;
    private static final double FRESH_TARGET = 10;
    private static final double MOST_AGAINST_PAPER = 2;
    private static final int RUNS = 3;

    /** A row for each peer, and then ours against the fastest. */
    void againstPeers(Path scenario) throws Exception {
        String name = scenario.getFileName() + ", ";
        double whole = programs.wholeCommand(scenario, RUNS, "");
        double fresh = programs.solverSeconds(scenario, RUNS);
        double warm = Jmh.seconds(scenario, Runtime.getRuntime().availableProcessors(), 5);
        List<Timing> timings = programs.withoutBaseline() ? List.of() : timePeers(scenario);
        for (Timing timing : timings) {
            report.row(name + timing.peer().label(), "-", describe(timing), "-", "-", "-");
        }
        Optional<Double> reached = fastest(timings.stream());
        // If all ran out of time or missed the accuracy, the limit is less than the fastest needs.
        double fastest = timings.isEmpty() ? Double.NaN : reached.orElse(programs.peerLimit());
        String peer = reached.isEmpty() && !timings.isEmpty() ? "the peers' time limit" : "the fastest peer";
        report.faster(name + "solve time, warm, against " + peer, warm, fastest, WARM_TARGET);
        report.faster(name + "solve time in a fresh process, against " + peer, fresh, fastest, FRESH_TARGET);
        report.faster(name + "whole command, against " + peer, whole, fastest, Double.NaN);
    }

    void againstPaper() throws Exception {
        Path scenario = cases.hugeTender();
        double paper = programs.wholeCommand(cases.huge(), RUNS, "-Xmx2g");
        double tender = programs.wholeCommand(scenario, RUNS, "-Xmx2g");
        report.atMost(
                scenario.getFileName() + ", whole command in a 2 GB heap, the tender rule against the paper's",
                Report.time(tender),
                Report.time(paper),
                tender / paper,
                MOST_AGAINST_PAPER);
    }

    private List<Timing> timePeers(Path scenario) throws Exception {
        Result result = WarmSolve.proved(Scenarios.read(scenario), SolverOptions.defaults());
        double npv = result.accounts().shipper().npv();
        return new PeerTimer(cases, programs, TenderFormulation.of(result.game()), npv).timeAll();
    }

    private static Optional<Double> fastest(Stream<Timing> timings) {
        return timings.filter(timing -> timing.end() == End.REACHED)
                .map(Timing::seconds)
                .min(Comparator.naturalOrder());
    }

    private static String describe(Timing timing) {
        String time = Report.time(timing.seconds());
        String error = String.format(Locale.ROOT, "error %.0e", timing.error());
        return switch (timing.end()) {
            case REACHED -> time + "; processor " + Report.time(timing.processorSeconds()) + "; " + error;
            case OUT_OF_TIME -> "more than " + time;
            case INACCURATE -> "stopped after " + time + (Double.isNaN(timing.error()) ? "" : "; " + error);
        };
    }
}
