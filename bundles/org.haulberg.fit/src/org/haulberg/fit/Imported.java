package org.haulberg.fit;

import java.util.List;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;

/**
 * A scenario made from an analyst's data.
 *
 * @param account what was read, left out and assumed
 * @param warnings what the user must see even without reading the account
 * @param headline the few figures that head a report
 */
public record Imported(Scenario scenario, List<Section> account, List<Problem> warnings, List<Figure> headline) {
    /** A figure as people read it, under its name. */
    public record Figure(String name, String text) {}

    /** Keeps copies. */
    public Imported {
        account = List.copyOf(account);
        warnings = List.copyOf(warnings);
        headline = List.copyOf(headline);
    }

    /** An import that has no report. */
    public Imported(Scenario scenario, List<Section> account, List<Problem> warnings) {
        this(scenario, account, warnings, List.of());
    }
}
