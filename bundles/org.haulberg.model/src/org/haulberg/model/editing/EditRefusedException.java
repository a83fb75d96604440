package org.haulberg.model.editing;

/** Refuses what a user typed or pasted. The message says why, and is fit to show as it is. */
public final class EditRefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Refuses for the given reason. */
    public EditRefusedException(String reason) {
        super(reason);
    }
}
