package org.haulberg.cli.solve;

import java.util.List;

/** The commands that solve scenarios and check results. */
public final class SolveCommands {
    /** Their classes, in the order of the help. Each has picocli's Command annotation, with a name. */
    public static final List<Class<?>> ALL = List.of(
            SolveCommand.class, ExplainCommand.class, VerifyCommand.class, SolversCommand.class, CompareCommand.class);

    private SolveCommands() {}
}
