package org.haulberg.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.solve.SearchFlags;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.cli.support.Warnings;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Table;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.WhatIfView;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.whatif.ScenarioSolver;
import org.haulberg.study.whatif.SolvedScenario;
import org.haulberg.study.whatif.WhatIf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code haulberg what-if}. */
@Command(
        name = "what-if",
        description = "Tells who gains and loses from a change, or between two scenarios, and why.",
        footer = {
            "%nExample: haulberg what-if examples/cement-tender.freight --merge Rail,Road --report merger.html",
            "Flags combine, and each may be repeated. With OTHER, they change OTHER."
        })
final class WhatIfCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 12;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "The baseline: a .freight file, a folder of tables or a workbook.")
    private Path source;

    @Parameters(index = "1", arity = "0..1", paramLabel = "OTHER", description = "A scenario to compare with it.")
    private Path other;

    @Mixin
    private ChangeFlags flags;

    @Option(names = "--name", paramLabel = "TEXT", description = "Names the variant. Default: its changes in words.")
    private String name = "";

    @Option(names = "--solver", paramLabel = "ID", description = "The solver. Default: ${DEFAULT-VALUE}.")
    private String solverId = Solvers.DEFAULT_ID;

    @Mixin
    private SearchFlags search;

    @Mixin
    private WhatIfOutputs outputs;

    @Mixin
    private TextOptions text;

    @Override
    public Integer call() throws InputException, IOException, SolverException, CommandFailure {
        SolverInfo solver = search.solver(solverId);
        SolverOptions settings = search.settings(solver, List.of(solver));
        Scenario baseline = read(source);
        Scenario start = other == null ? baseline : read(other);
        Variant variant = DesignCommand.usage(spec, () -> variant(baseline, start));
        Scenario changed = changed(variant, start);
        outputs.prepare(other == null ? List.of(source) : List.of(source, other), variant);

        Game game = Games.of(baseline);
        var before = new SolvedScenario(
                name(baseline, source, start), baseline, solve(game, solver, settings, "In the baseline: "));
        var after = new SolvedScenario(
                variant.name(),
                changed,
                solve(Games.of(changed).reusing(game), solver, settings, "With '" + variant.name() + "': "));
        WhatIfView view =
                WhatIfView.of(WhatIf.of(before, after, variant.changes()).withSaving(solver, settings, Progress.NONE));
        if (!outputs.takesStandardOutput()) {
            print(view, spec.commandLine().getOut());
        }
        outputs.write(view, spec.commandLine().getOut(), spec.commandLine().getErr());
        return ExitStatus.DONE;
    }

    private Scenario read(Path path) throws InputException {
        return Warnings.validated(
                Scenarios.load(path, text.options()), spec.commandLine().getErr());
    }

    private Variant variant(Scenario baseline, Scenario start) {
        List<VariantChange> changes = flags.changes(start);
        if (changes.isEmpty() && other == null) {
            throw new IllegalArgumentException(
                    "name a change, such as --merge A,B or --cost CARRIER=1.2, or a second scenario");
        }
        List<String> parts = new ArrayList<>();
        if (other != null) {
            parts.add(name(start, other, baseline));
        }
        if (!changes.isEmpty()) {
            parts.add(Variant.of(changes).name());
        }
        return new Variant(name.isBlank() ? String.join("; ", parts) : name, changes);
    }

    private Scenario changed(Variant variant, Scenario start) throws InputException {
        String file = (other == null ? source : other).toString();
        Scenario changed;
        try {
            changed = variant.appliedToCopy(start);
        } catch (IllegalArgumentException misfit) {
            throw new InputException(file, "", misfit.getMessage());
        }
        try {
            ScenarioSolver.requireValid(changed);
        } catch (IllegalArgumentException invalid) {
            throw new InputException(file, "with '" + variant.name() + "'", invalid.getMessage());
        }
        return changed;
    }

    private static Result solve(Game game, SolverInfo solver, SolverOptions settings, String side)
            throws SolverException, CommandFailure {
        try {
            return Solving.solve(game, solver, settings, Progress.NONE);
        } catch (InfeasibleException infeasible) {
            throw new CommandFailure(
                    ExitStatus.INFEASIBLE, "haulberg: " + Columns.printable(side) + infeasible.getMessage());
        }
    }

    /** The scenario's own name, unless it has none or the other scenario has the same. */
    private static String name(Scenario scenario, Path path, Scenario counterpart) {
        String own = Objects.toString(scenario.getName(), "");
        return own.isBlank() || scenario != counterpart && own.equals(counterpart.getName()) ? path.toString() : own;
    }

    private static void print(WhatIfView view, PrintWriter out) {
        out.println(Columns.printable(view.title()));
        List<List<String>> paragraphs = new ArrayList<>(
                List.of(view.sentences().caveats(), view.sentences().lead()));
        paragraphs.addAll(view.sentences().details().values());
        for (List<String> paragraph : paragraphs) {
            if (!paragraph.isEmpty()) {
                out.println();
                paragraph.forEach(sentence -> out.println(Columns.printable(sentence)));
            }
        }
        for (Table table : List.of(view.parts().gains(), view.parts().bridge())) {
            out.println();
            TextTable.print(table, MOST_ROWS, "with --json", out);
        }
        if (Stream.of(view.answer().baseline(), view.answer().variant())
                .allMatch(side -> side.result().status() == Status.OPTIMAL)) {
            out.println();
            out.println("Both plans are verified and proved optimal.");
        }
        out.flush();
    }
}
