package org.haulberg.game.solver;

/**
 * Carries a {@link SolverException} out of a solver whose published {@code solve} declares none, and so cannot gain one
 * without breaking its callers. Haulberg treats it as its cause.
 */
public final class UncheckedSolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Wraps a failure. */
    public UncheckedSolverException(SolverException cause) {
        super(cause.getMessage(), cause);
    }

    @Override
    public synchronized SolverException getCause() {
        return (SolverException) super.getCause();
    }
}
