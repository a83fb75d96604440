package org.haulberg.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists all that is wrong with a scenario. */
@Command(
        name = "validate",
        sortOptions = false,
        header = "Lists all errors and warnings of a scenario.",
        description = "Each names its file, its place and the cure. Exits with 2 if there is an error.")
final class ValidateCommand implements Callable<Integer> {
    /** The readers list this many problems of a kind, and then one that counts the rest. */
    private static final int LISTED = 1000;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A .freight file, a folder of tables or a workbook.")
    private Path source;

    @Mixin
    private TextOptions text;

    @Override
    public Integer call() throws CommandFailure {
        PrintWriter out = spec.commandLine().getOut();
        try {
            LoadedScenario loaded = Scenarios.load(source, text.options());
            List<Problem> warnings = loaded.requireValid();
            warnings.forEach(out::println);
            out.println(source + " is valid" + (warnings.isEmpty() ? "" : ", with " + count(warnings.size(), "warning"))
                    + ": " + Scenarios.describe(loaded.scenario()) + ".");
            return ExitStatus.DONE;
        } catch (InputException invalid) {
            invalid.problems().forEach(out::println);
            out.flush();
            long errors = invalid.problems().stream().filter(Problem::isError).count();
            long warnings = invalid.problems().size() - errors;
            throw new CommandFailure(
                    ExitStatus.BAD_INPUT,
                    source + " is not valid: " + count(errors, "error")
                            + (warnings == 0 ? "" : " and " + count(warnings, "warning")) + ".");
        }
    }

    private static String count(long count, String noun) {
        return (count > LISTED ? "more than " + LISTED : Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }
}
