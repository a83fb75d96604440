package org.haulberg.cli.study;

import java.util.List;

/** The commands that solve many variants of a scenario. */
public final class StudyCommands {
    /** Their classes, in the order of the help. Each has picocli's Command annotation, with a name. */
    public static final List<Class<?>> ALL = List.of(
            WhatIfCommand.class,
            SweepCommand.class,
            TornadoCommand.class,
            MonteCarloCommand.class,
            MergerScreenCommand.class,
            StudyCommand.class,
            ExtractCommand.class,
            ParametersCommand.class);

    private StudyCommands() {}
}
