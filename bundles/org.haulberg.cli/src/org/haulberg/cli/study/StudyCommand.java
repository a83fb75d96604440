package org.haulberg.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.model.InputException;
import org.haulberg.model.text.Ids;
import org.haulberg.report.StudyView;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.design.Variants;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code haulberg study}. */
@Command(
        name = "study",
        description = "Runs or resumes a .study file, or all those in a folder.",
        footer = {"%nEach study of a folder gets a folder of its own under --out, with a report.html in it."})
final class StudyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "A .study file, or a folder of them.")
    private Path study;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME.results beside the study.")
    private Path out;

    @Option(
            names = "--compare",
            paramLabel = "VARIANT",
            description =
                    "Shows only these variants, against the first; give it twice or more. The baseline is 'Baseline'.")
    private List<String> compared = new ArrayList<>();

    @Mixin
    private TextOptions text;

    @Mixin
    private RunFlags flags;

    @Override
    public Integer call() throws InputException, IOException {
        DesignCommand.usage(spec, flags::executor);
        return Files.isDirectory(study) ? runAll() : runOne();
    }

    private int runOne() throws InputException, IOException {
        StudyPlan plan = StudyPlan.load(study, text.options());
        List<Integer> runs = compared.isEmpty() ? List.of() : DesignCommand.usage(spec, () -> compared(plan));
        return new StudyExecution(spec, flags)
                .run(
                        plan,
                        out == null ? StudyFolder.beside(study) : out,
                        flags.report,
                        result -> runs.isEmpty() ? StudyView.of(result) : StudyView.of(new Comparison(result, runs)));
    }

    private List<Integer> compared(StudyPlan plan) {
        if (!(plan.study().design() instanceof Variants)) {
            throw new IllegalArgumentException("--compare needs a study of variants");
        }
        return new Comparison(
                        StudyResult.pending(plan),
                        compared.stream().map(plan::named).toList())
                .runs();
    }

    private int runAll() throws InputException, IOException {
        if (flags.report != null || !compared.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--report and --compare are for one study; each study of a folder gets a report.html");
        }
        List<Path> files = studiesIn(study);
        // A mistake in the last file should not wait for the runs of the first.
        for (Path file : files) {
            StudyFiles.read(file);
        }
        int status = ExitStatus.DONE;
        for (Path file : files) {
            Path folder = out == null ? StudyFolder.beside(file) : out.resolve(StudyFiles.stem(file));
            status = Math.max(
                    status,
                    new StudyExecution(spec, flags)
                            .run(
                                    StudyPlan.load(file, text.options()),
                                    folder,
                                    folder.resolve("report.html"),
                                    StudyView::of));
            spec.commandLine().getOut().println();
        }
        return status;
    }

    private static List<Path> studiesIn(Path folder) throws IOException, InputException {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(
                            file -> file.toString().endsWith(StudyFiles.ENDING) && Files.isRegularFile(file))
                    .sorted((one, other) -> Ids.ORDER.compare(one.toString(), other.toString()))
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(folder.toString(), "", "this folder has no " + StudyFiles.ENDING + " files");
            }
            return files;
        }
    }
}
