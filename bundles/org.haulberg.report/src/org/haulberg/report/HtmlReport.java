package org.haulberg.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.fit.Imported;
import org.haulberg.game.result.Result;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.internal.html.FitPage;
import org.haulberg.report.internal.html.Page;
import org.haulberg.report.internal.html.SolvePage;
import org.haulberg.report.internal.html.StudyPage;
import org.haulberg.report.internal.html.WhatIfPage;
import org.haulberg.study.Hashes;

/**
 * Writes a report as one web page that needs no network and runs no script. A report has no date and no timing, so the
 * same result always gives the same bytes.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** Refuses, before any long work, a file that cannot be written or that is not a report and may not be replaced. */
    public static void check(Path file, Overwrite overwrite) throws InputException {
        Outputs.checkFile(file, overwrite, Page.MARKER);
    }

    /** Writes the report of a solve, in place of whatever is there. The result must be of this scenario. */
    public static void write(Scenario scenario, Result result, Path file) throws IOException, InputException {
        write(SolvePage.of(scenario, result, Hashes.of(scenario)), file);
    }

    /** Writes the report of a study, in place of whatever is there. */
    public static void write(StudyView study, Path file) throws IOException {
        write(StudyPage.of(study), file);
    }

    /** Writes the report of a fit, in place of whatever is there. */
    public static void write(Imported fit, Path file) throws IOException {
        write(FitPage.of(fit), file);
    }

    /** Writes the report of a what-if, in place of whatever is there. */
    public static void write(WhatIfView whatIf, Path file) throws IOException, InputException {
        write(WhatIfPage.of(whatIf), file);
    }

    private static void write(String page, Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        AtomicFiles.write(file, page.getBytes(StandardCharsets.UTF_8));
    }
}
