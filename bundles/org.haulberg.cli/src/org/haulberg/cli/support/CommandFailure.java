package org.haulberg.cli.support;

/** Ends a command with a message on standard error and an {@link ExitStatus}. */
public final class CommandFailure extends Exception {
    private final int status;

    /** The message is for the user, and is printed as it is. */
    public CommandFailure(int status, String message) {
        super(message);
        this.status = status;
    }

    /** The status to exit with. */
    public int status() {
        return status;
    }
}
