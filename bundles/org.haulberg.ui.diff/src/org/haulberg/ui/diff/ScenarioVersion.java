package org.haulberg.ui.diff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;

/** One side of a comparison. */
public sealed interface ScenarioVersion {
    /** Its name in a list. */
    String label();

    /** Its name in a report, which holds no folder. */
    default String title() {
        return label();
    }

    /** Starts to read it, off the UI thread. It fails with an {@link InputException}. */
    CompletableFuture<Scenario> read();

    /** The versions of an open scenario, newest first: the editor's, the saved file, and the local history. */
    static List<ScenarioVersion> of(ScenarioSession session) {
        List<ScenarioVersion> versions = new ArrayList<>(List.of(new Open(session)));
        IFile file = session.file().orElse(null);
        if (file != null && file.exists() && file.getLocation() != null) {
            versions.add(new OnDisk(file.getLocation().toFile().toPath()));
            try {
                for (IFileState state : file.getHistory(null)) {
                    versions.add(new Earlier(file, state.getModificationTime()));
                }
            } catch (CoreException unreadable) {
                ILog.of(ScenarioVersion.class).log(unreadable.getStatus());
            }
        }
        return versions;
    }

    /** What an editor holds, saved or not. */
    record Open(ScenarioSession session) implements ScenarioVersion {
        @Override
        public String label() {
            return "In the editor: " + session.name();
        }

        @Override
        public CompletableFuture<Scenario> read() {
            var copy = new CompletableFuture<Scenario>();
            session.withCopy(copy::complete);
            return copy;
        }
    }

    /** A .freight file, a workbook or a folder of tables. */
    record OnDisk(Path path) implements ScenarioVersion {
        @Override
        public String label() {
            return "On disk: " + path.getFileName() + " in " + path.getParent();
        }

        @Override
        public String title() {
            return path.getFileName() + " as saved";
        }

        @Override
        public CompletableFuture<Scenario> read() {
            return CompletableFuture.supplyAsync(() -> {
                try {
                    return Scenarios.read(path);
                } catch (InputException bad) {
                    throw new CompletionException(bad);
                }
            });
        }
    }

    /** What a file held before a save. */
    record Earlier(IFile file, long time) implements ScenarioVersion {
        private static final DateTimeFormatter TIME =
                DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH);

        @Override
        public String label() {
            Instant saved = Instant.ofEpochMilli(time);
            return TIME.format(saved.atZone(ZoneId.systemDefault())) + ": " + file.getName();
        }

        @Override
        public CompletableFuture<Scenario> read() {
            return CompletableFuture.supplyAsync(() -> {
                try (InputStream in = state().getContents()) {
                    return FreightFiles.read(in, label());
                } catch (InputException bad) {
                    throw new CompletionException(bad);
                } catch (CoreException | IOException gone) {
                    throw new CompletionException(new InputException(label(), "", gone.getMessage()));
                }
            });
        }

        private IFileState state() throws CoreException, IOException {
            for (IFileState state : file.getHistory(null)) {
                if (state.getModificationTime() == time) {
                    return state;
                }
            }
            throw new IOException("The local history no longer holds this version.");
        }
    }
}
