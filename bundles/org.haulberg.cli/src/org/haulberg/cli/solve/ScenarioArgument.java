package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.Warnings;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The scenario that a command works on. */
final class ScenarioArgument {

    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A .freight file, a folder of tables or a workbook.")
    private Path source;

    @Mixin
    private TextOptions text;

    Path path() {
        return source;
    }

    /** Reads and validates the scenario, and prints its first warnings. */
    Scenario read(PrintWriter err) throws InputException {
        return Warnings.validated(Scenarios.load(source, text.options()), err);
    }

    /** The scenario's name, or else its path, and its size. */
    String title(Scenario scenario) {
        boolean named = scenario.getName() != null && !scenario.getName().isBlank();
        return Columns.printable(named ? scenario.getName() : source.toString()) + ": " + Scenarios.describe(scenario);
    }
}
