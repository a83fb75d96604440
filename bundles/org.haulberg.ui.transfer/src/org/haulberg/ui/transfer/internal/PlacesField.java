package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.fit.places.Gazetteer;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;

/** Names a list of places with their coordinates, which may be left out. */
final class PlacesField {
    /** Reads the list, off the UI thread. */
    interface Reading {
        Optional<Gazetteer> run() throws InputException;
    }

    private final PathField file;

    PlacesField(Composite parent, Runnable changed) {
        file = new PathField(
                        parent, "Pl&aces:", "Optional: a table of places with their latitudes and longitudes", changed)
                .withFileButton("Workbooks and tables", OwnTablePage.ENDINGS);
    }

    /** How to read the list that is named now. */
    Reading reading(ReadOptions text) {
        Optional<Path> path = file.path();
        return () -> path.isEmpty() ? Optional.empty() : Optional.of(Gazetteer.read(path.get(), text));
    }
}
