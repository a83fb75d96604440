package org.haulberg.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.model.InputException;
import org.haulberg.report.BriefTable;
import org.haulberg.report.HtmlReport;
import org.haulberg.report.StudyFindings;
import org.haulberg.report.StudyView;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.design.StudyChecks;
import org.haulberg.study.design.Variants;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;
import picocli.CommandLine.Model.CommandSpec;

/** Runs one study for a command: checks where it will write, solves, saves, and prints what was found. */
final class StudyExecution {
    private static final int MOST_ROWS = 25;
    private static final int MOST_TROUBLES = 5;

    private final PrintWriter out;
    private final PrintWriter err;
    private final RunFlags flags;

    StudyExecution(CommandSpec spec, RunFlags flags) {
        out = spec.commandLine().getOut();
        err = spec.commandLine().getErr();
        this.flags = flags;
    }

    /** Returns the exit status. The report may be null. An invalid or infeasible run is an answer, not a failure. */
    int run(StudyPlan plan, Path folder, Path report, Function<StudyResult, StudyView> viewer)
            throws InputException, IOException {
        plan.warnings().forEach(err::println);
        if (!(plan.study().design() instanceof Variants)) {
            // The findings of a variant say this themselves.
            StudyChecks.warnings(plan.study().design(), plan.baseline())
                    .forEach(warning -> err.println("warning: " + Columns.printable(warning)));
        }
        if (flags.threadsAreIgnored()) {
            err.println("warning: --threads has no effect on Spark; its configuration says how many cores to use");
        }
        StudyFolder.check(plan, folder, flags.overwrite());
        if (report != null) {
            HtmlReport.check(report, flags.overwrite());
        }
        StudyResult result;
        try (var progress = new ProgressLines(err)) {
            result = StudyRunner.run(plan, folder, flags.executor(), flags.restart, progress);
        }
        StudyView view = viewer.apply(result);
        StudyFolder.write(plan, view.tables(), folder, flags.overwrite(), flags.csv.encoding());
        if (report != null) {
            HtmlReport.write(view, report);
        }
        print(view);
        out.println("Tables: " + folder);
        if (report != null) {
            out.println("Report: " + report);
        }
        out.flush();
        return result.count(RunStatus.FAILED) > 0 ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    private void print(StudyView view) {
        out.println(Columns.printable(view.result().plan().study().title()));
        out.println();
        view.findings().forEach(finding -> out.println(Columns.printable(finding)));
        out.println();
        TextTable.print(BriefTable.of(view.tables().get(0)), MOST_ROWS, out);
        out.println();
        out.println(StudyFindings.status(view.result()));
        StudyFindings.troubles(view.result(), MOST_TROUBLES)
                .forEach(line -> out.println("  " + Columns.printable(line)));
    }
}
