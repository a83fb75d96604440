package org.haulberg.game.solver;

/** A solve gave no valid result. The message tells the user why. */
public class SolverException extends Exception {
    private static final long serialVersionUID = 1L;

    /** A failure with a sentence for the user. */
    public SolverException(String message) {
        super(message);
    }

    /** A failure with a sentence for the user, and what led to it. */
    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
