package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.support.Columns;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The scenario that a command works on. */
final class ScenarioArgument {
    private static final int MOST_WARNINGS = 10;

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
        LoadedScenario loaded = Scenarios.load(source, text.options());
        List<Problem> warnings = loaded.requireValid();
        int shown = Math.min(
                warnings.size(), Math.max(MOST_WARNINGS, loaded.warnings().size()));
        for (Problem warning : warnings.subList(0, shown)) {
            err.println(warning);
        }
        if (shown < warnings.size()) {
            err.println("... and " + (warnings.size() - shown) + " more; haulberg validate lists all warnings.");
        }
        return loaded.scenario();
    }

    /** The scenario's name, or else its path, and its size. */
    String title(Scenario scenario) {
        boolean named = scenario.getName() != null && !scenario.getName().isBlank();
        return Columns.printable(named ? scenario.getName() : source.toString()) + ": " + Scenarios.describe(scenario);
    }
}
