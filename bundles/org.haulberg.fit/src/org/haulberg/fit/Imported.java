package org.haulberg.fit;

import java.util.List;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;

/**
 * A scenario made from an analyst's data.
 *
 * @param account what was read, left out and assumed
 * @param warnings what the user must see even without reading the account
 */
public record Imported(Scenario scenario, List<Section> account, List<Problem> warnings) {
    /** Keeps copies. */
    public Imported {
        account = List.copyOf(account);
        warnings = List.copyOf(warnings);
    }
}
