package org.haulberg.io.network;

import java.util.List;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;

/**
 * A published network as a scenario without plants, markets or carriers, with an account of the import.
 *
 * @param scenario the scenario; its notes record the source and the cost
 * @param read what was read, a line each
 * @param leftOut what the source has and the scenario does not, a line each
 * @param warnings what is odd about the source
 */
public record ImportedNetwork(Scenario scenario, List<String> read, List<String> leftOut, List<Problem> warnings) {
    /** Copies the lists. */
    public ImportedNetwork {
        read = List.copyOf(read);
        leftOut = List.copyOf(leftOut);
        warnings = List.copyOf(warnings);
    }
}
