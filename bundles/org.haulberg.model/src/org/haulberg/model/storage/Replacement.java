package org.haulberg.model.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** The steps around the rename by which a draft takes a file's place. */
public final class Replacement {
    private static final int MOST_LINKS = 40;

    private Replacement() {}

    /** Refuses, while nothing has changed, a file that is read-only or that another program holds. */
    public static void requireFree(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        Path target = followLinks(file.toAbsolutePath());
        if (!Files.isWritable(target) || !Files.isWritable(target.getParent())) {
            throw new AccessDeniedException(file.toString(), null, "It is read-only");
        }
        if (isLocked(target) || !canBeRenamed(target)) {
            throw new FileSystemException(
                    file.toString(), null, "Another program has it open; close it there and save again");
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link whose target is yet to be written. */
    public static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "Its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Creates an empty draft that nobody can open who cannot open the model. Without a model, it is as any new file. */
    public static void createLike(Path model, Path draft) throws IOException {
        if (Files.exists(model) && Files.getFileAttributeView(model, PosixFileAttributeView.class) != null) {
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            copyPermissions(model, draft);
        } else {
            Files.createFile(draft);
        }
    }

    /** Gives a draft the mode, group and owner of a file, if that exists and the file system has them. */
    public static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only a privileged user may give a file away; anyone else becomes its owner, as with any editor.
        }
        if (!view.readAttributes().permissions().equals(old.permissions())) {
            view.setPermissions(old.permissions());
        }
    }

    /** Waits until a folder's renames are on the disk, so that a power cut cannot undo a save that was reported. */
    public static void sync(Path folder) {
        try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot open or sync a folder.
        }
    }

    /** LibreOffice locks what it has open. Two threads must not look at once, as each would see the other. */
    private static synchronized boolean isLocked(Path file) {
        try (var channel = FileChannel.open(file, StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException inThisProgram) {
            return true;
        } catch (IOException noLocks) {
            return false;
        }
    }

    /** On Windows a file that Excel has open cannot be renamed, not even to its own name. Elsewhere this does nothing. */
    private static boolean canBeRenamed(Path file) {
        try {
            Files.move(file, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException held) {
            return false;
        }
    }
}
