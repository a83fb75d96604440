package org.haulberg.cli.data;

import java.util.List;

/** The commands that check, convert and import scenarios. */
public final class DataCommands {
    /** Their classes, in the order of the help. Each has picocli's Command annotation, with a name. */
    public static final List<Class<?>> ALL = List.of(
            ValidateCommand.class,
            ConvertCommand.class,
            FitCommand.class,
            ImportRatesCommand.class,
            ConnectCommand.class,
            ImportNetworkCommand.class,
            AddSamplesCommand.class);

    private DataCommands() {}
}
