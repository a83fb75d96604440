package org.haulberg.io.internal.cells;

import java.nio.file.Path;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;

/** A file, and a place in it that may be empty. A cause is given as a clause, and told as a sentence. */
public record Place(String file, String within) {
    public static Place of(Path file) {
        return new Place(file.toString(), "");
    }

    public static Place line(Path file, long line) {
        return new Place(file.toString(), "line " + line);
    }

    public Problem error(String cause) {
        return Problem.error(file, within, sentence(cause));
    }

    public Problem warning(String cause) {
        return Problem.warning(file, within, sentence(cause));
    }

    /** An error after which nothing more can be read. */
    public InputException refuse(String cause) {
        return new InputException(error(cause));
    }

    /** Refuses a count that is past its limit. */
    public void require(Limits limit, long count) throws LimitException {
        if (limit.exceededBy(count)) {
            throw new LimitException(error(limit.refusal()));
        }
    }

    private static String sentence(String cause) {
        return Character.toUpperCase(cause.charAt(0))
                + cause.substring(1)
                + (cause.endsWith(".") || cause.endsWith("?") ? "" : ".");
    }
}
