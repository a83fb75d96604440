package org.haulberg.game.run;

import java.util.concurrent.Callable;
import org.haulberg.game.solver.Solver;

/**
 * A {@code solver} element of a plugin.xml, before any of the plug-in's code has run. Missing text is empty.
 *
 * @param origin the plug-in, for messages
 * @param factory makes an instance of the declared class
 */
record Declaration(
        String origin, String id, String name, String description, String version, Callable<Object> factory) {
    /** The extension point's id. */
    static final String POINT = "org.haulberg.game.solvers";

    Declaration {
        id = tidy(id);
        name = tidy(name);
        description = tidy(description);
        version = tidy(version);
    }

    /** Runs the plug-in's code, which may throw anything. */
    SolverInfo load() throws Exception {
        Object made = factory.call();
        if (!(made instanceof Solver solver)) {
            throw new IllegalArgumentException(
                    made.getClass().getName() + " does not implement " + Solver.class.getName() + ".");
        }
        return new SolverInfo(id, name.isEmpty() ? id : name, description, version, solver.options(), solver);
    }

    private static String tidy(String text) {
        return text == null ? "" : text.strip().replaceAll("\\s+", " ");
    }
}
