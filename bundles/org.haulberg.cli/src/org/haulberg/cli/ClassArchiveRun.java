package org.haulberg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Runs the everyday commands once, so that the launcher can list the classes they load and put them in a class-data
 * archive. A command that fails here only leaves its classes out.
 */
public final class ClassArchiveRun {
    private ClassArchiveRun() {}

    /** The arguments are a small scenario under the paper's rule, and one under the tender rule. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("haulberg");
        String scenario = args[0];
        String tables = scratch.resolve("tables").toString();
        String workbook = scratch.resolve("scenario.xlsx").toString();
        String json = scratch.resolve("result.json").toString();
        try {
            run("--help");
            run("solvers");
            run("validate", scenario);
            run("convert", scenario, tables);
            run("convert", scenario, workbook);
            run("solve", scenario);
            run("solve", tables, "--json", json, "--out", scratch.resolve("out").toString());
            run("solve", workbook, "--json", "-");
            run("verify", scenario, json);
            run("diff", scenario, tables);
            run("solve", args[1], "--json", json);
            run("verify", args[1], json);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        // Through main, for its own classes and those of the exit.
        Main.main(new String[] {"--version"});
    }

    private static void run(String... args) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        Main.execute(nowhere, nowhere, args);
    }
}
