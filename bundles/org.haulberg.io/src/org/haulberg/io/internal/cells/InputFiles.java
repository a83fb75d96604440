package org.haulberg.io.internal.cells;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.haulberg.model.InputException;

/** The checks and messages that every reader of a file shares. */
public final class InputFiles {
    private static final int MEGABYTE = 1 << 20;

    private InputFiles() {}

    public static void requireFile(Path path, long maxBytes) throws InputException {
        if (!Files.isRegularFile(path)) {
            throw Place.of(path).refuse(Files.exists(path) ? "this is not a file" : "there is no such file or folder");
        }
        try {
            if (Files.size(path) > maxBytes) {
                throw Place.of(path).refuse("the file is larger than the limit of " + megabytes(maxBytes));
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The files of a folder by name, without hidden ones and the lock files of spreadsheets. */
    public static List<Path> list(Path folder) throws InputException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (!name.startsWith(".") && !name.startsWith("~$") && !Files.isDirectory(entry)) {
                    files.add(entry);
                }
            }
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
        Collections.sort(files);
        return files;
    }

    public static String megabytes(long bytes) {
        return bytes / MEGABYTE + " MB";
    }

    public static InputException unreadable(Path path, IOException cause) {
        return Place.of(path).refuse("it cannot be read: " + reason(cause));
    }

    public static InputException unwritable(Path path, IOException cause) {
        return Place.of(path).refuse("it cannot be written: " + reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the system gives no reason" : reason;
    }
}
