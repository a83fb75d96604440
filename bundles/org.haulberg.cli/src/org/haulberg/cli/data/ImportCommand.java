package org.haulberg.cli.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.haulberg.cli.support.Columns;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.fit.places.Gazetteer;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.Overwrite;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Table;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that makes a scenario of an analyst's data, gives its account, and saves it. */
abstract class ImportCommand implements Callable<Integer> {
    static final String TARGET = "Ends in .freight or .xlsx; without an ending, a folder of CSV tables.";
    static final String PLACES = "A table of places with their latitudes and longitudes.";

    private static final int SHOWN_ROWS = 12;
    private static final int SHOWN_ERRORS = 10;

    @Spec
    private CommandSpec spec;

    @Mixin
    private TextOptions text;

    @Mixin
    private Saving saving;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    ReadOptions text() {
        return text.options();
    }

    Overwrite overwrite() {
        return saving.overwrite();
    }

    /** Makes options, whose refusal is a mistake in the arguments. */
    <T> T checked(Supplier<T> options) {
        try {
            return options.get();
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage(), refused);
        }
    }

    Scenario load(Path source) throws InputException {
        LoadedScenario loaded = Scenarios.load(source, text());
        warn(loaded.warnings());
        return loaded.scenario();
    }

    Optional<Gazetteer> places(Path file) throws InputException {
        return file == null ? Optional.empty() : Optional.of(Gazetteer.read(file, text()));
    }

    /** Refuses to write over the data that is being read, which not even --force allows. */
    void requireApart(Path data, Path target) throws IOException, InputException {
        if (data != null && Files.exists(data) && Files.exists(target) && Files.isSameFile(data, target)) {
            throw new InputException(target.toString(), "", "This is the file that is read. Name another to write.");
        }
    }

    /** Tells the account and the warnings, saves the scenario, and tells whether it can be solved as it is. */
    boolean finish(Imported imported, Path target) throws InputException {
        imported.account().forEach(this::print);
        warn(imported.warnings());
        saving.save(imported.scenario(), target, out());
        List<Finding> errors = ScenarioValidator.validate(imported.scenario()).stream()
                .filter(Finding::isError)
                .toList();
        if (!errors.isEmpty()) {
            out().println("It cannot be solved as it is:");
            errors.stream()
                    .limit(SHOWN_ERRORS)
                    .forEach(error -> out().println("  " + Columns.printable(error.message())));
        }
        return errors.isEmpty();
    }

    void suggest(boolean solvable, Path target) {
        out().println("Next: haulberg " + (solvable ? "solve " : "validate ") + Saving.typed(target));
    }

    private void warn(List<Problem> warnings) {
        out().flush();
        warnings.forEach(spec.commandLine().getErr()::println);
        spec.commandLine().getErr().flush();
    }

    private void print(Section section) {
        if (section.lines().isEmpty()) {
            return;
        }
        out().println(section.heading());
        section.lines().forEach(line -> out().println("  " + Columns.printable(line)));
        for (Table table : section.tables()) {
            out().println();
            Columns.of(table, Math.min(SHOWN_ROWS, table.rowCount())).print(out());
            if (table.rowCount() > SHOWN_ROWS) {
                out().println("  and " + (table.rowCount() - SHOWN_ROWS) + " more");
            }
        }
        out().println();
    }
}
