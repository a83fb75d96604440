package org.haulberg.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

/** Writes a scenario in another form. */
@Command(
        name = "convert",
        sortOptions = false,
        header = "Converts between a .freight file, tables and a workbook.",
        description =
                "Nothing is lost. An unfinished scenario is converted too, so that it can be mended in another form. A workbook is also a template: it has every sheet and column, each with a line of help.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FROM", description = "A .freight file, a folder of tables or a workbook.")
    private Path source;

    @Parameters(
            index = "1",
            paramLabel = "TO",
            description = "Ends in .freight or .xlsx; without an ending, a folder of CSV tables.")
    private Path target;

    @Mixin
    private TextOptions text;

    @Mixin
    private Saving saving;

    @Override
    public Integer call() throws InputException {
        PrintWriter err = spec.commandLine().getErr();
        LoadedScenario loaded = Scenarios.load(source, text.options());
        loaded.warnings().forEach(err::println);
        List<Problem> errors =
                loaded.problems().stream().filter(Problem::isError).toList();
        saving.save(loaded.scenario(), target, spec.commandLine().getOut());
        if (!errors.isEmpty()) {
            spec.commandLine().getOut().flush();
            err.println("It cannot be solved as it is:");
            errors.forEach(err::println);
        }
        return ExitStatus.DONE;
    }
}
