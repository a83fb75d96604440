package org.haulberg.ui.internal.solve;

/**
 * Where the solving of a scenario stands.
 *
 * @param phase what is going on
 * @param message why, for the user; empty when there is nothing to tell
 */
public record SolveState(Phase phase, String message) {
    static final SolveState IDLE = new SolveState(Phase.IDLE, "");

    /** What is going on. */
    public enum Phase {
        /** Nothing runs, and nothing went wrong. */
        IDLE,
        /** A solver is at work. */
        RUNNING,
        /** The scenario has errors. */
        BLOCKED,
        /** The user stopped the last solve. */
        CANCELLED,
        /** The scenario has no feasible plan. */
        INFEASIBLE,
        /** The last solve gave no result. */
        FAILED
    }
}
