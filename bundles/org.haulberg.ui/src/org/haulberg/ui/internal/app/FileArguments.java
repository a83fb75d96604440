package org.haulberg.ui.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells the files among the application's arguments from the options that Eclipse's launchers pass along. */
public final class FileArguments {
    private static final Set<String> OPTIONS_WITH_A_VALUE = Set.of(
            "-pluginCustomization",
            "-perspective",
            "-cssTheme",
            "-testproperties",
            "-testApplication",
            "-product",
            "-application",
            "-data",
            "-name",
            "-launcher",
            "-port",
            "-version",
            "-testLoaderClass",
            "-loaderpluginname",
            "-classNames",
            "-testpluginname",
            "-testNameFile");

    private FileArguments() {}

    /** Returns the files named in {@code arguments}, as absolute paths. */
    public static List<Path> of(List<String> arguments) {
        var files = new ArrayList<Path>();
        boolean isValue = false;
        for (String argument : arguments) {
            if (!isValue && !argument.startsWith("-") && !argument.isEmpty()) {
                files.add(Path.of(argument).toAbsolutePath().normalize());
            }
            isValue = !isValue && OPTIONS_WITH_A_VALUE.contains(argument);
        }
        return files;
    }
}
