package org.haulberg.io;

import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** Refuses a save that {@link Overwrite#ANY} would allow. Each problem names a file that is in the way. */
public final class OverwriteException extends InputException {
    private static final long serialVersionUID = 1L;

    /** Refuses for the given problems. */
    public OverwriteException(List<Problem> problems) {
        super(problems);
    }
}
