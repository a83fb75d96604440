package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Residual;
import org.haulberg.game.run.SolverComparison;
import org.haulberg.game.run.SolverComparison.Entry;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs several solvers on one scenario. */
@Command(
        name = "compare",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Runs several solvers on a scenario, and lists NPV, gap, residual and time.",
        description = "They run one after another, and an option goes to each that has it. Exits with 1 if none gives"
                + " a result.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArgument input;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            split = ",",
            order = 1,
            description = "The solvers to run. Default: all that are installed.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private SearchFlags search;

    @Override
    public Integer call() throws InputException, InfeasibleException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<SolverInfo> solvers = ids.isEmpty()
                ? Solvers.installed().all()
                : ids.stream().map(search::solver).toList();
        solvers.forEach(solver -> search.settings(solver, solvers));
        if (ids.isEmpty()) {
            Solvers.installed().problems().forEach(problem -> err.println("warning: " + Columns.printable(problem)));
        }
        try (ProgressPrinter progress = ProgressPrinter.start(err, "Reading")) {
            Scenario scenario = input.read(err);
            SolverComparison comparison = SolverComparison.run(
                    Games.of(scenario), solvers, solver -> search.settings(solver, solvers), progress);
            out.println(input.title(scenario));
            out.println();
            print(comparison, Units.of(scenario), out);
            return comparison.best().isPresent() ? ExitStatus.DONE : ExitStatus.FAILED;
        }
    }

    private static void print(SolverComparison comparison, Units units, PrintWriter out) {
        List<Entry> entries = comparison.entries();
        Function<Function<Entry, String>, List<String>> column =
                cell -> entries.stream().map(cell).toList();
        double[] npvs = entries.stream()
                .mapToDouble(entry -> entry.result()
                        .map(result -> result.accounts().shipper().npv())
                        .orElse(Double.NaN))
                .toArray();
        new Columns()
                .text("Solver", column.apply(entry -> entry.solver().id()))
                .text(
                        "Status",
                        column.apply(entry -> entry.result()
                                .map(result -> result.status().key())
                                .orElse("no result")))
                .numbers(Units.label("Shipper NPV", units.money()), npvs)
                .figures("Below best", column.apply(entry -> Numbers.ratio(comparison.shortfall(entry))))
                .figures(
                        "Gap",
                        column.apply(entry -> Numbers.ratio(entry.result()
                                .map(result -> result.gap().orElse(Double.NaN))
                                .orElse(Double.NaN))))
                .figures(
                        "Residual",
                        column.apply(entry -> Numbers.ratio(
                                entry.worstResidual().map(Residual::size).orElse(Double.NaN))))
                .figures("Time", column.apply(entry -> Numbers.seconds(entry.seconds())))
                .print(out);
        for (Entry entry : entries) {
            if (entry.result().isEmpty()) {
                out.println();
                entry.failure().lines().map(Columns::printable).forEach(out::println);
            }
        }
    }
}
