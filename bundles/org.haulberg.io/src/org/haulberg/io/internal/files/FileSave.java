package org.haulberg.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.haulberg.io.OverwriteException;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.storage.Replacement;

/** What all saves of a single file share. */
public final class FileSave {
    private static final Pattern APPLICATION = Pattern.compile("<Application>([^<]*)</Application>");
    private static final int PROPERTIES_BYTES = 65_536;

    private FileSave() {}

    /** Whether a save would replace anything. Refuses a path that cannot be written as a file. */
    public static boolean holdsData(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw Place.of(file).refuse("this is a folder, where a file is to be written");
        }
        requireFolderAbove(file);
        requireFree(file);
        try {
            return Files.isRegularFile(file) && Files.size(file) > 0;
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** Refuses a file that is read-only, or that another program holds. */
    public static void requireFree(Path file) throws InputException {
        try {
            Replacement.requireFree(file);
        } catch (IOException e) {
            throw InputFiles.unwritable(file, e);
        }
    }

    /** Refuses a path below a file, or below a folder that is read-only. */
    static void requireFolderAbove(Path path) throws InputException {
        Path above = path.toAbsolutePath();
        while (!Files.exists(above) && above.getParent() != null) {
            above = above.getParent();
        }
        if (!Files.exists(path) && !Files.isDirectory(above)) {
            throw Place.of(path).refuse("it cannot be written: " + above + " is not a folder");
        }
        if (!Files.isWritable(above)) {
            throw Place.of(path).refuse("it cannot be written: permission denied");
        }
    }

    /** The first bytes of a file, each as one character, without the zeros of UTF-16. */
    public static String head(Path file, int bytes) throws InputException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** The program that last saved a workbook; the empty string if it does not say, or the file is no workbook. */
    public static String application(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry properties = zip.getEntry("docProps/app.xml");
            if (properties == null) {
                return "";
            }
            try (InputStream in = zip.getInputStream(properties)) {
                Matcher found =
                        APPLICATION.matcher(new String(in.readNBytes(PROPERTIES_BYTES), StandardCharsets.UTF_8));
                return found.find() ? found.group(1) : "";
            }
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }

    public static InputException foreign(Path file) {
        return new OverwriteException(List.of(foreignProblem(file)));
    }

    static Problem foreignProblem(Path file) {
        return Place.of(file)
                .error(
                        "the file exists, and Haulberg did not write it or it has been changed since, so nothing was written; "
                                + "choose another name, or replace it with --force");
    }

    public static void createFolderAbove(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    public static void write(Path file, AtomicFiles.Content content) throws InputException {
        try {
            createFolderAbove(file);
            AtomicFiles.write(file, content);
        } catch (IOException e) {
            throw InputFiles.unwritable(file, e);
        }
    }
}
