package org.haulberg.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.run.StudyPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code haulberg extract}. */
@Command(name = "extract", description = "Writes one run of a study as a scenario of its own.")
final class ExtractCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "STUDY", description = "A .study file, or a folder of a study's results.")
    private Path study;

    @Parameters(
            index = "1",
            paramLabel = "RUN",
            description = "The number in a table's run column, or a variant's name. The baseline is 0.")
    private String run;

    @Parameters(index = "2", paramLabel = "TO", description = "A .freight file, an .xlsx workbook or a folder.")
    private Path target;

    @Option(names = "--force", description = "Replaces what is already there.")
    private boolean force;

    @Mixin
    private TextOptions text;

    @Override
    public Integer call() throws InputException {
        Path file = Files.isDirectory(study) ? study.resolve(StudyFolder.COPY) : study;
        StudyPlan plan = StudyPlan.load(file, text.options());
        int number = DesignCommand.usage(spec, () -> plan.named(run));
        if (!force && Files.exists(target)) {
            throw new InputException(target.toString(), "", "this exists already; give --force to replace it");
        }
        Scenario scenario;
        try {
            scenario = plan.namedScenario(number);
        } catch (IllegalArgumentException misfit) {
            throw new InputException(file.toString(), "run " + number, misfit.getMessage());
        }
        Scenarios.write(scenario, target, force ? Overwrite.ANY : Overwrite.OWN);
        spec.commandLine()
                .getOut()
                .println("Wrote run " + number + " (" + Columns.printable(plan.label(number)) + ") to " + target);
        return ExitStatus.DONE;
    }
}
