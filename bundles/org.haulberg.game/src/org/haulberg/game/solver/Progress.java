package org.haulberg.game.solver;

import java.util.concurrent.CancellationException;

/** How a solver tells of its work and learns that it should stop. It may be called from any thread. */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = new Progress() {};

    /** Whether the user no longer wants the result. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the user no longer wants the result. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Says in a few words what the solver is doing now. */
    default void stage(String description) {}

    /** Reports a step of the search, for progress lines and the convergence chart. */
    default void iteration(Iteration iteration) {}
}
