package org.haulberg.ui.internal.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.osgi.service.datalocation.Location;

/** Finds and locks the folder in which the workbench keeps its layout, recent files and local history. */
final class WorkspaceLocation {
    private static final int MOST_WORKBENCHES = 32;

    private WorkspaceLocation() {}

    /**
     * Locks the workspace that the launcher named. If it named none, takes the user's own; while other workbenches run,
     * the first free one of its numbered siblings.
     */
    static void claim(Location location) throws IOException {
        if (location.isSet()) {
            if (!location.lock()) {
                throw new IOException("Another workbench is using the workspace "
                        + location.getURL().getPath() + ".");
            }
            return;
        }
        Path first = preferred();
        for (int number = 1; number <= MOST_WORKBENCHES; number++) {
            Path folder = number == 1 ? first : first.resolveSibling(first.getFileName() + "-" + number);
            try {
                Files.createDirectories(folder);
                // Equinox expects file URLs without escapes.
                if (location.set(new URL("file", null, folder.toString()), true)) {
                    return;
                }
            } catch (IOException e) {
                throw new IOException(
                        "Cannot keep the workbench's settings in " + folder
                                + ". Set HAULBERG_WORKSPACE to a folder that you can write to.",
                        e);
            }
        }
        throw new IOException("Too many workbenches are running. Close one and try again.");
    }

    private static Path preferred() {
        String chosen = System.getenv("HAULBERG_WORKSPACE");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String home = System.getenv("HOME");
        return Path.of(
                home == null || home.isBlank() ? System.getProperty("user.home") : home, ".haulberg", "workspace");
    }
}
