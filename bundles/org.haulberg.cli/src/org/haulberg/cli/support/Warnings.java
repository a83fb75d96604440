package org.haulberg.cli.support;

import java.io.PrintWriter;
import java.util.List;
import org.haulberg.io.LoadedScenario;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;

/** Tells what is doubtful about a scenario that is about to be solved. */
public final class Warnings {
    private static final int MOST = 10;

    private Warnings() {}

    /** Validates the scenario, and prints all warnings of its reading and the first of the others. */
    public static Scenario validated(LoadedScenario loaded, PrintWriter err) throws InputException {
        List<Problem> warnings = loaded.requireValid();
        int shown = Math.min(warnings.size(), Math.max(MOST, loaded.warnings().size()));
        for (Problem warning : warnings.subList(0, shown)) {
            err.println(warning);
        }
        if (shown < warnings.size()) {
            err.println("... and " + (warnings.size() - shown) + " more; haulberg validate lists all warnings.");
        }
        return loaded.scenario();
    }
}
