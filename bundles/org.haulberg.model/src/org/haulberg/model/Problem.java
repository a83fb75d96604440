package org.haulberg.model;

import java.io.Serializable;
import java.util.Objects;

/**
 * Something wrong in an input, for the user to read.
 *
 * @param severity whether the input can still be used
 * @param file the file as the user named it, or empty
 * @param place where in the file, such as {@code line 3, column 7}, or empty
 * @param cause what is wrong, and the cure
 */
public record Problem(Severity severity, String file, String place, String cause) implements Serializable {
    /** Takes a null file or place as empty. */
    public Problem {
        Objects.requireNonNull(severity);
        Objects.requireNonNull(cause);
        file = Objects.requireNonNullElse(file, "");
        place = Objects.requireNonNullElse(place, "");
    }

    /** A problem that makes the input unusable. */
    public static Problem error(String file, String place, String cause) {
        return new Problem(Severity.ERROR, file, place, cause);
    }

    /** A problem that leaves the input usable. */
    public static Problem warning(String file, String place, String cause) {
        return new Problem(Severity.WARNING, file, place, cause);
    }

    /** Whether the input is unusable. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem on one line, as in {@code a.freight, line 3, column 7: error: ...}. */
    @Override
    public String toString() {
        String where = file.isEmpty() || place.isEmpty() ? file + place : file + ", " + place;
        return (where.isEmpty() ? "" : where + ": ") + (isError() ? "error: " : "warning: ") + cause;
    }
}
