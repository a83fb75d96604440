package org.haulberg.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves a scenario, prints a summary and writes the result. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Finds the equilibrium of a scenario.",
        description = "Prints a summary of the verified result. Warnings and progress go to standard error.")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArgument input;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 1,
            description = "One of those that haulberg solvers lists. Default: " + Solvers.DEFAULT_ID + ".")
    private String solverId = Solvers.DEFAULT_ID;

    @Mixin
    private SearchFlags search;

    @Mixin
    private Destinations destinations;

    @Override
    public Integer call() throws InputException, SolverException, IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SolverInfo solver = search.solver(solverId);
        SolverOptions settings = search.settings(solver, List.of(solver));
        destinations.check(input.path());
        try (ProgressPrinter progress = ProgressPrinter.start(err, "Reading")) {
            Scenario scenario = input.read(err);
            Result result = Solving.solve(Games.of(scenario), solver, settings, progress);
            progress.stage("Writing");
            if (!destinations.takesStandardOutput()) {
                out.println(input.title(scenario));
                new Summary(result, Units.of(scenario), out).print();
                out.flush();
            }
            for (String warning : result.warnings()) {
                err.println("warning: " + Columns.printable(warning));
            }
            destinations.write(scenario, result, out, err);
        }
        return ExitStatus.DONE;
    }
}
