package org.haulberg.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.haulberg.io.internal.files.FileSave;
import org.haulberg.io.internal.files.FolderSave;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;

/** Saves files and folders all or nothing, and never in silence over what Haulberg did not write. */
public final class Outputs {
    private static final int HEAD_BYTES = 4096;

    /** Writes the files of a folder. */
    public interface FolderContent {
        /** Writes plain files, and no subfolders, into an empty folder. */
        void writeTo(Path staging) throws IOException, InputException;
    }

    private Outputs() {}

    /** Refuses a file that cannot be written, or one that exists and has no marker in its first 4 kB. */
    public static void checkFile(Path file, Overwrite overwrite, String marker) throws InputException {
        if (FileSave.holdsData(file)
                && overwrite == Overwrite.OWN
                && !FileSave.head(file, HEAD_BYTES).contains(marker)) {
            throw FileSave.foreign(file);
        }
    }

    /** Writes a file that passes {@link #checkFile}, and any folders on the way to it. */
    public static void writeFile(Path file, Overwrite overwrite, String marker, AtomicFiles.Content content)
            throws InputException {
        checkFile(file, overwrite, marker);
        FileSave.write(file, content);
    }

    /** Refuses, before any long work is done, a folder in which one of the named files could not be replaced. */
    public static void checkFolder(Path folder, String kind, Collection<String> fileNames, Overwrite overwrite)
            throws InputException {
        new FolderSave(folder, kind, overwrite, file -> false).check(fileNames);
    }

    /**
     * Writes files into a folder, which is made if need be. Files that an earlier save of this kind wrote are replaced
     * or removed, unless they have been changed since; other files are left alone.
     *
     * @param kind a word in lower case for what is written, such as {@code results}
     */
    public static void writeFolder(Path folder, String kind, Overwrite overwrite, FolderContent content)
            throws InputException {
        new FolderSave(folder, kind, overwrite, file -> false).write(content::writeTo);
    }
}
