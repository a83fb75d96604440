package org.haulberg.io.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.haulberg.io.Overwrite;
import org.haulberg.io.OverwriteException;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.storage.Replacement;

/**
 * One save into a folder.
 *
 * @param competing the files that must go if they are not rewritten, as they would be read together with the new ones
 */
public record FolderSave(Path folder, String kind, Overwrite overwrite, Predicate<Path> competing) {
    private static final String DRAFT = ".haulberg-draft";

    /** Writes plain files into an empty folder. */
    public interface Content {
        void writeTo(Path staging) throws IOException, InputException;
    }

    /** Refuses if files of these names could not be written. */
    public void check(Collection<String> names) throws InputException {
        requireFolder();
        try {
            if (Files.isDirectory(folder)) {
                FolderCommit.finish(folder);
                displaced(names.stream().distinct().collect(Collectors.toMap(name -> name, name -> "")));
            }
        } catch (IOException e) {
            throw InputFiles.unwritable(folder, e);
        }
    }

    public void write(Content content) throws InputException {
        requireFolder();
        boolean fresh = !Files.isDirectory(folder);
        Path whole = folder.toAbsolutePath().normalize();
        Path staging = fresh ? whole.resolveSibling("." + whole.getFileName() + DRAFT) : folder.resolve(DRAFT);
        try {
            try {
                FolderCommit.finish(folder);
                Map<String, String> sums = stage(staging, fresh, content);
                if (fresh) {
                    FolderCommit.flush(staging);
                    Files.move(staging, whole, StandardCopyOption.ATOMIC_MOVE);
                    Replacement.sync(whole.getParent());
                } else {
                    FolderCommit.commit(staging, folder, displaced(sums));
                }
            } finally {
                FolderCommit.discard(staging);
            }
        } catch (IOException e) {
            throw InputFiles.unwritable(folder, e);
        }
    }

    private void requireFolder() throws InputException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            throw Place.of(folder).refuse("this is a file, where a folder is to be written");
        }
        FileSave.requireFolderAbove(folder);
    }

    private Map<String, String> stage(Path staging, boolean fresh, Content content) throws IOException, InputException {
        FolderCommit.discard(staging);
        Files.createDirectories(staging);
        if (!fresh && Files.getFileAttributeView(staging, PosixFileAttributeView.class) != null) {
            // Until they have the modes of the files that they replace, the new files are the user's alone.
            Files.setPosixFilePermissions(staging, PosixFilePermissions.fromString("rwx------"));
        }
        content.writeTo(staging);
        Map<String, String> sums = new HashMap<>();
        for (Path file : FolderCommit.entries(staging)) {
            sums.put(file.getFileName().toString(), Manifest.checksum(file));
        }
        Manifest.write(staging.resolve(Manifest.name(kind)), sums);
        return sums;
    }

    /** The old files that go without being replaced by name. Refuses if any that would be lost is not ours. */
    private List<String> displaced(Map<String, String> newSums) throws IOException, InputException {
        Map<String, String> written = Manifest.read(folder.resolve(Manifest.name(kind)));
        Set<String> newNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        newNames.addAll(newSums.keySet());
        List<String> removed = new ArrayList<>();
        List<Problem> foreign = new ArrayList<>();
        for (Path file : FolderCommit.entries(folder)) {
            String name = file.getFileName().toString();
            boolean inTheWay = newNames.contains(name) || competing.test(file);
            if (inTheWay && !Files.isRegularFile(file)) {
                throw Place.of(file).refuse("this is not a file, and it is in the way of one");
            }
            if (inTheWay || written.containsKey(name) && Files.isRegularFile(file)) {
                String sum = Manifest.checksum(file);
                boolean ours = sum.equals(written.get(name)) || sum.equals(newSums.get(name));
                if (inTheWay && !ours && overwrite == Overwrite.OWN) {
                    foreign.add(FileSave.foreignProblem(file));
                } else if ((inTheWay || ours) && !newSums.containsKey(name)) {
                    removed.add(name);
                }
                if (inTheWay || ours) {
                    FileSave.requireFree(file);
                }
            }
        }
        FileSave.requireFree(folder.resolve(Manifest.name(kind)));
        if (!foreign.isEmpty()) {
            throw new OverwriteException(foreign);
        }
        return removed;
    }
}
