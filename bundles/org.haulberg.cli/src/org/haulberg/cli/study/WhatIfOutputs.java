package org.haulberg.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.haulberg.cli.solve.TextStream;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.model.InputException;
import org.haulberg.report.HtmlReport;
import org.haulberg.report.WhatIfView;
import org.haulberg.study.design.Variant;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.whatif.WhatIfJson;
import picocli.CommandLine.Option;

/** Where the answer to a what-if, and its changes, are to be written. */
final class WhatIfOutputs {
    @Option(
            names = "--json",
            paramLabel = "FILE",
            order = 10,
            description = "Writes the answer as JSON; - prints it in place of the summary.")
    private Path json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 11,
            description = "Writes the answer as one web page.")
    private Path report;

    @Option(
            names = "--save",
            paramLabel = "FILE.study",
            order = 12,
            description = "Adds the changes, as a variant, to a study of variants, which is made if need be.")
    private Path study;

    @Option(names = "--force", order = 13, description = "Replaces files that Haulberg did not write.")
    private boolean force;

    private String studyText;

    boolean takesStandardOutput() {
        return json != null && json.toString().equals("-");
    }

    /**
     * Refuses, before any solve, what could not be written after it. Not even --force replaces a scenario.
     *
     * @param scenarios the files that are read; the variant changes the last
     */
    void prepare(List<Path> scenarios, Variant variant) throws InputException, IOException {
        Set<Path> taken = new HashSet<>();
        for (Path target : Stream.of(takesStandardOutput() ? null : json, report, study)
                .filter(Objects::nonNull)
                .toList()) {
            if (target.toString().isEmpty() || target.toString().equals("-")) {
                throw new InputException(
                        "", "", "an output needs a file name; only --json can print to standard output");
            }
            if (!taken.add(target.toAbsolutePath().normalize())) {
                throw new InputException(target.toString(), "", "this is given for two outputs");
            }
            for (Path scenario : scenarios) {
                if (Files.exists(target) && Files.isSameFile(scenario, target)) {
                    throw new InputException(
                            target.toString(), "", "this is the scenario itself; give the output another name");
                }
            }
        }
        if (json != null && !takesStandardOutput()) {
            Outputs.checkFile(json, overwrite(), WhatIfJson.FORMAT);
        }
        if (report != null) {
            HtmlReport.check(report, overwrite());
        }
        if (study != null) {
            if (variant.changes().isEmpty() || !study.toString().endsWith(StudyFiles.ENDING)) {
                throw new InputException(
                        study.toString(),
                        "",
                        "--save needs changes to save, and a name that ends in " + StudyFiles.ENDING);
            }
            studyText = StudyFiles.withVariant(study, scenarios.get(scenarios.size() - 1), variant);
        }
    }

    void write(WhatIfView view, PrintWriter out, PrintWriter err) throws InputException, IOException {
        if (takesStandardOutput()) {
            try (OutputStream text = new TextStream(out)) {
                WhatIfJson.write(view.answer(), view.findings(), text);
            }
        } else if (json != null) {
            Outputs.writeFile(
                    json,
                    overwrite(),
                    WhatIfJson.FORMAT,
                    file -> WhatIfJson.write(view.answer(), view.findings(), file));
            err.println("Wrote " + json);
        }
        if (report != null) {
            HtmlReport.write(view, report);
            err.println("Wrote " + report);
        }
        if (study != null) {
            Outputs.writeFile(study, Overwrite.ANY, "", file -> file.write(studyText.getBytes(StandardCharsets.UTF_8)));
            err.println("Wrote " + study);
        }
    }

    private Overwrite overwrite() {
        return force ? Overwrite.ANY : Overwrite.OWN;
    }
}
