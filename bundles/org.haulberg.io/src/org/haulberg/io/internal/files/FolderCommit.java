package org.haulberg.io.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.storage.Replacement;

/**
 * Replaces several files of a folder in one step. The new files wait in a hidden folder, and one rename of it commits
 * them. They are then moved into place; if that is cut short, readers look through the hidden folder, and the next
 * save finishes the move. So a folder always reads as wholly old or wholly new.
 */
public final class FolderCommit {
    static final String PENDING = ".haulberg-commit";
    /** In the hidden folder: the names of the old files that go. */
    static final String REMOVED = ".removed";

    private FolderCommit() {}

    /** The folder's files as they are once any pending commit is finished. */
    public static List<Path> files(Path folder) throws InputException {
        List<Path> files = InputFiles.list(folder);
        Path pending = folder.resolve(PENDING);
        if (Files.isDirectory(pending, LinkOption.NOFOLLOW_LINKS)) {
            try {
                List<String> removed = removed(pending);
                files.removeIf(file -> removed.contains(file.getFileName().toString())
                        || Files.exists(pending.resolve(file.getFileName())));
            } catch (IOException e) {
                throw InputFiles.unreadable(pending, e);
            }
            files.addAll(InputFiles.list(pending));
        }
        return files;
    }

    static void commit(Path staging, Path folder, Collection<String> removed) throws IOException {
        Files.write(staging.resolve(REMOVED), removed);
        flush(staging);
        for (Path file : entries(staging)) {
            Replacement.copyPermissions(folder.resolve(file.getFileName()), file);
        }
        Replacement.copyPermissions(folder, staging);
        Files.move(staging, folder.resolve(PENDING), StandardCopyOption.ATOMIC_MOVE);
        Replacement.sync(folder);
        finish(folder, true);
    }

    /** Finishes a commit that was cut short, if there is one. */
    static void finish(Path folder) throws IOException {
        finish(folder, false);
    }

    private static void finish(Path folder, boolean checked) throws IOException {
        Path pending = folder.resolve(PENDING);
        if (!Files.isDirectory(pending, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        List<String> removed = removed(pending);
        for (Path file : entries(folder)) {
            if (removed.contains(file.getFileName().toString())) {
                Files.delete(file);
            }
        }
        Files.deleteIfExists(pending.resolve(REMOVED));
        for (Path file : entries(pending)) {
            Path target = folder.resolve(file.getFileName());
            if (writesThrough(target, checked)) {
                // The link stays, and what it points to may lie on another disk.
                AtomicFiles.write(target, out -> Files.copy(file, out));
                Files.delete(file);
            } else {
                Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Replacement.sync(folder);
        Files.delete(pending);
    }

    /** A link that this save has not checked may have come with the folder, and must not lead it into any other file. */
    private static boolean writesThrough(Path link, boolean checked) throws IOException {
        String ending = Names.ending(link);
        return Files.isSymbolicLink(link)
                && Files.isRegularFile(link)
                && !link.getFileName().toString().startsWith(".")
                && (checked || ending.equals("csv") && ending.equals(Names.ending(link.toRealPath())));
    }

    /** Waits until the files are on the disk, so that a full disk shows before the commit. */
    static void flush(Path staging) throws IOException {
        for (Path file : entries(staging)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
        Replacement.sync(staging);
    }

    static void discard(Path staging) throws IOException {
        if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
            for (Path file : entries(staging)) {
                Files.delete(file);
            }
            Files.delete(staging);
        }
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static List<String> removed(Path pending) throws IOException {
        Path list = pending.resolve(REMOVED);
        return Files.exists(list) ? Files.readAllLines(list) : List.of();
    }
}
