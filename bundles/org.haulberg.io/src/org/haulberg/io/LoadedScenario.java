package org.haulberg.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** A scenario just read, which still knows where each of its values came from. */
public final class LoadedScenario {
    private final Path source;
    private final Scenario scenario;
    private final List<Problem> warnings;
    private final Function<Finding, Problem> locator;

    LoadedScenario(Path source, Scenario scenario, List<Problem> warnings, Function<Finding, Problem> locator) {
        this.source = source;
        this.scenario = scenario;
        this.warnings = List.copyOf(warnings);
        this.locator = locator;
    }

    /** The scenario, which may be unfinished or invalid. */
    public Scenario scenario() {
        return scenario;
    }

    /** What reading had to assume or left out. A user should always see these. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Validates the scenario: the warnings from reading, then all findings, each at its place in the files. */
    public List<Problem> problems() {
        Faults all = new Faults(source);
        warnings.forEach(all::add);
        for (Finding finding : ScenarioValidator.validate(scenario)) {
            all.add(finding.isError(), () -> locator.apply(finding));
        }
        return all.problems();
    }

    /**
     * Validates the scenario, and returns the warnings.
     *
     * @throws InputException with all {@link #problems}, if one is an error
     */
    public List<Problem> requireValid() throws InputException {
        List<Problem> problems = problems();
        for (Problem problem : problems) {
            if (problem.isError()) {
                throw new InputException(problems);
            }
        }
        return problems;
    }
}
