package org.haulberg.io.internal.cells;

import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** Refuses an input that is too large. Unlike other faults, it ends the reading of all tables at once. */
public final class LimitException extends InputException {
    private static final long serialVersionUID = 1L;

    public LimitException(Problem problem) {
        super(problem);
    }
}
