package org.haulberg.cli.solve;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.SolverOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that steer a solver. Every mistake in them is a mistake of usage, told before any work is done. */
public final class SearchFlags {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--gap",
            paramLabel = "GAP",
            order = 2,
            description = "The relative gap at which a plan counts as optimal. Default: 1e-6.")
    private double gap = SolverOptions.DEFAULT_GAP;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 3,
            description = "When to settle for the best plan so far. Default: 60.")
    private double timeLimit = SolverOptions.DEFAULT_TIME_LIMIT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 4,
            description = "The most threads to use; the result does not depend on it. Default: all cores.")
    private int threads = SolverOptions.defaults().threads();

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            order = 5,
            description = "One of a solver's own options, which haulberg solvers lists. May be repeated.")
    private List<String> options = new ArrayList<>();

    /** The installed solver with this id. */
    public SolverInfo solver(String id) {
        try {
            return Solvers.installed().get(id);
        } catch (IllegalArgumentException e) {
            throw mistake(e.getMessage());
        }
    }

    /** The settings for one of the solvers that will run. An option goes to each of them that has it. */
    public SolverOptions settings(SolverInfo solver, List<SolverInfo> all) {
        try {
            SolverOptions settings = SolverOptions.defaults()
                    .withGap(gap)
                    .withTimeLimit(timeLimit)
                    .withThreads(threads);
            for (String option : options) {
                int sign = option.indexOf('=');
                if (sign < 1) {
                    throw mistake("--option takes NAME=VALUE, not \"" + option + "\".");
                }
                String name = option.substring(0, sign).strip();
                if (all.size() > 1 && all.stream().noneMatch(any -> has(any, name))) {
                    throw mistake("None of the solvers has an option \"" + name + "\".");
                }
                if (all.size() == 1 || has(solver, name)) {
                    settings = settings.with(name, option.substring(sign + 1));
                }
            }
            solver.check(settings);
            return settings;
        } catch (IllegalArgumentException e) {
            throw mistake(e.getMessage());
        }
    }

    ParameterException mistake(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private static boolean has(SolverInfo solver, String name) {
        return solver.options().stream().anyMatch(option -> option.name().equals(name));
    }
}
