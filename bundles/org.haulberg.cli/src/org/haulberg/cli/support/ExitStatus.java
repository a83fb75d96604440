package org.haulberg.cli.support;

/** What a command tells its caller. Scripts depend on these numbers. */
public final class ExitStatus {
    /** The command did its work. */
    public static final int DONE = 0;

    /** The solver or the verification failed. */
    public static final int FAILED = 1;

    /** Bad input or usage. */
    public static final int BAD_INPUT = 2;

    /** The scenario has no feasible plan. */
    public static final int INFEASIBLE = 3;

    private ExitStatus() {}
}
