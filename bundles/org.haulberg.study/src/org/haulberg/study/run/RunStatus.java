package org.haulberg.study.run;

/** How a run ended. */
public enum RunStatus {
    /** Verified, and proved optimal to the gap asked for. */
    OPTIMAL,
    /** Verified, but not proved optimal. */
    FEASIBLE,
    /** The changed scenario has no feasible plan. */
    INFEASIBLE,
    /** The changed scenario breaks a rule of the model, or the change does not fit the baseline. */
    INVALID,
    /** The solver or the verification failed. The run is tried again when the study resumes. */
    FAILED,
    /** Not run yet. */
    PENDING;

    /** Whether the run has figures. */
    public boolean solved() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
