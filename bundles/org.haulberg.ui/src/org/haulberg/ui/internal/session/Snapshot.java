package org.haulberg.ui.internal.session;

import java.util.List;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/**
 * A validated copy of an open scenario. Nobody changes it, so any thread may read it.
 *
 * @param scenario the copy
 * @param revision the state of the original that it shows
 * @param findings the findings on the copy's elements
 */
public record Snapshot(Scenario scenario, Revision revision, List<Finding> findings) {
    /** Validates {@code copy}, which nobody changes afterwards. */
    public static Snapshot of(Scenario copy, Revision revision) {
        return new Snapshot(copy, revision, List.copyOf(ScenarioValidator.validate(copy)));
    }

    /** Returns the findings that bar solving. */
    public List<Finding> errors() {
        return findings.stream().filter(Finding::isError).toList();
    }
}
