package org.haulberg.ui.internal.solve;

import java.util.Optional;
import org.haulberg.io.table.Table;

/**
 * Where the solving of a scenario stands.
 *
 * @param phase what is going on
 * @param message why, for the user; empty when there is nothing to tell
 * @param shortfalls what the markets lack, if that is why there is no plan
 */
public record SolveState(Phase phase, String message, Optional<Table> shortfalls) {

    /** Nothing runs, and nothing went wrong. */
    public static final SolveState IDLE = new SolveState(Phase.IDLE, "");

    /** Makes a state without shortfalls. */
    public SolveState(Phase phase, String message) {
        this(phase, message, Optional.empty());
    }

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
