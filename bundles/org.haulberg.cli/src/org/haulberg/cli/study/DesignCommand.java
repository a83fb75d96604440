package org.haulberg.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.model.InputException;
import org.haulberg.report.StudyView;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.Design;
import org.haulberg.study.run.StudyPlan;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that runs a study given wholly by its arguments. */
abstract class DesignCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A .freight file, a folder of tables or a workbook.")
    private Path scenario;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the tables and the log of runs.")
    private Path out;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver. Default: ${DEFAULT-VALUE}.")
    private String solver = SolverChoice.DEFAULT.id();

    @Option(names = "--gap", paramLabel = "GAP", description = "The relative gap at which a run stops. Default: 1e-6.")
    private double gap = SolverChoice.DEFAULT.gap();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The longest that one run may take.")
    private double timeLimit = SolverChoice.DEFAULT.timeLimit();

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Sets one of the solver's own options.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    private TextOptions text;

    @Mixin
    private RunFlags flags;

    /** The design that the arguments give; throws an IllegalArgumentException for the user if they give none. */
    abstract Design design();

    @Override
    public final Integer call() throws InputException, IOException {
        Study study = usage(
                spec,
                () -> new Study(
                        "", "", scenario.toString(), new SolverChoice(solver, gap, timeLimit, options), design()));
        usage(spec, flags::executor);
        return new StudyExecution(spec, flags)
                .run(
                        StudyPlan.of(study, scenario, text.options(), scenario.toString()),
                        out,
                        flags.report,
                        StudyView::of);
    }

    /** Turns a refusal of an argument into a usage error. */
    static <T> T usage(CommandSpec spec, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage(), refused);
        }
    }

    /** The two sides of {@code PARAMETER=TEXT}. Ids may hold an equals sign, so the last one counts. */
    static String[] sides(String flag, String argument, String example) {
        int equals = argument.lastIndexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException(flag + " '" + argument + "' has no '='; write it like " + example);
        }
        return new String[] {argument.substring(0, equals), argument.substring(equals + 1)};
    }
}
