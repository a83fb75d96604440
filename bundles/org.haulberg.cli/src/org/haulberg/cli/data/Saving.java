package org.haulberg.cli.data;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.cli.support.CsvFlag;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves a scenario for a command, and tells what it wrote and what it replaced. */
final class Saving {
    @Option(
            names = "--force",
            order = 99,
            description = "Replaces files that Haulberg did not write, and keeps no .bak copy.")
    private boolean force;

    @Mixin
    private CsvFlag csv;

    void save(Scenario scenario, Path target, PrintWriter out) throws InputException {
        boolean existed = Files.isRegularFile(target) || Files.exists(target.resolve("nodes.csv"));
        Optional<Path> backup = Scenarios.write(scenario, target, overwrite(), csv.encoding());
        out.println((existed ? "Replaced " : "Wrote ") + target + ": " + Scenarios.describe(scenario) + ".");
        backup.ifPresent(copy -> out.println("The file that was there is kept as " + copy + "."));
    }

    Overwrite overwrite() {
        return force ? Overwrite.ANY : Overwrite.OWN;
    }

    /** A path as it can be typed in a command that is suggested to the user. */
    static String typed(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : '"' + path.toString() + '"';
    }
}
