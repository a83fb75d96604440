package org.haulberg.cli.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.support.CsvFlag;
import org.haulberg.game.result.Result;
import org.haulberg.io.Overwrite;
import org.haulberg.io.result.ResultJson;
import org.haulberg.io.result.ResultTables;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.HtmlReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a result is to be written. */
final class Destinations {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            order = 10,
            description = "Writes the result as JSON; - prints it in place of the summary.")
    private Path json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 11,
            description = "Writes the result as a folder of CSV tables, or as a workbook if the name ends in .xlsx.")
    private Path tables;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 12,
            description = "Writes a report with charts, as one web page.")
    private Path report;

    @Option(
            names = "--no-idle",
            order = 13,
            description = "Leaves the rows in which nothing is hauled out of --out's tables.")
    private boolean noIdle;

    @Option(
            names = "--parquet",
            order = 14,
            description = "Writes --out's tables as Parquet files, for pandas and DuckDB.")
    private boolean parquet;

    @Option(names = "--force", order = 20, description = "Replaces files that Haulberg did not write.")
    private boolean force;

    @Mixin
    private CsvFlag csv;

    boolean takesStandardOutput() {
        return json != null && json.toString().equals("-");
    }

    /** Refuses, before the solve, what could not be written after it. Not even --force replaces the scenario. */
    void check(Path scenario) throws InputException, IOException {
        if (tables == null && (noIdle || parquet)) {
            throw new ParameterException(
                    spec.commandLine(), (noIdle ? "--no-idle" : "--parquet") + " needs --out DIR.");
        }
        List<Path> taken = new ArrayList<>();
        for (Path target : new Path[] {takesStandardOutput() ? null : json, tables, report}) {
            if (target != null) {
                checkName(target, scenario, taken);
            }
        }
        if (json != null && !takesStandardOutput()) {
            ResultJson.check(json, overwrite());
        }
        if (parquet) {
            ResultTables.checkParquet(tables, overwrite());
        } else if (tables != null) {
            ResultTables.check(tables, overwrite());
        }
        if (report != null) {
            HtmlReport.check(report, overwrite());
        }
    }

    void write(Scenario scenario, Result result, PrintWriter out, PrintWriter err) throws InputException, IOException {
        if (takesStandardOutput()) {
            try (OutputStream text = new TextStream(out)) {
                ResultJson.write(result, text);
            }
        } else if (json != null) {
            ResultJson.write(result, json, overwrite());
            err.println("Wrote " + json);
        }
        if (tables != null) {
            ResultTables all = ResultTables.of(result, scenario);
            ResultTables chosen = noIdle ? all.withoutIdleRows() : all;
            if (parquet) {
                chosen.writeParquet(tables, overwrite());
            } else {
                chosen.write(tables, overwrite(), csv.encoding());
            }
            err.println("Wrote " + tables);
        }
        if (report != null) {
            HtmlReport.write(scenario, result, report);
            err.println("Wrote " + report);
        }
    }

    private void checkName(Path target, Path scenario, List<Path> taken) throws IOException {
        Path absolute = target.toAbsolutePath().normalize();
        String mistake = null;
        if (target.toString().isEmpty() || target.toString().equals("-")) {
            mistake = "An output needs a file name; only --json can print to standard output.";
        } else if (taken.contains(absolute)) {
            mistake = target + " is given for two outputs.";
        } else if (Files.isRegularFile(scenario) && Files.exists(target) && Files.isSameFile(scenario, target)) {
            mistake = target + " is the scenario itself. Give the result another name.";
        }
        if (mistake != null) {
            throw new ParameterException(spec.commandLine(), mistake);
        }
        taken.add(absolute);
    }

    private Overwrite overwrite() {
        return force ? Overwrite.ANY : Overwrite.OWN;
    }
}
