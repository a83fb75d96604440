package org.haulberg.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.internal.files.Ancestor;
import org.haulberg.model.internal.files.FreightReader;
import org.haulberg.model.internal.files.FreightWriter;
import org.haulberg.model.internal.files.Merge;
import org.haulberg.model.internal.files.Source;
import org.haulberg.model.scenario.Scenario;

/** Reads and writes {@code .freight} files. Needs neither OSGi nor a resource set. */
public final class FreightFiles {
    /** The ending of a file's name, without the dot. */
    public static final String EXTENSION = "freight";

    private FreightFiles() {}

    /** Reads a scenario that is well formed and names only known ids. It is not validated. */
    public static Scenario read(Path file) throws InputException {
        return load(file).scenario();
    }

    /** As {@link #read(Path)}, from a stream, which is left open. The name is for messages. */
    public static Scenario read(InputStream in, String name) throws InputException {
        return load(in, name).scenario();
    }

    /** As {@link #read(Path)}, keeping the place of every element. */
    public static FreightDocument load(Path file) throws InputException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, "", "This is a folder, not a .freight file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Limits.FILE_BYTES.exceededBy(Files.size(file))) {
                throw new InputException(name, "", Limits.FILE_BYTES.refusal());
            }
            return Files.isRegularFile(file) ? parse(Files.readAllBytes(file), name) : load(in, name);
        } catch (NoSuchFileException missing) {
            throw new InputException(name, "", "There is no such file.");
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** As {@link #load(Path)}, from a stream, which is left open. The name is for messages. */
    public static FreightDocument load(InputStream in, String name) throws InputException {
        try {
            return parse(in.readNBytes((int) Limits.FILE_BYTES.max() + 1), name);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /**
     * Creates or replaces the file, all or nothing.
     *
     * @throws InputException if {@link #toBytes} refuses, or the file cannot be written
     */
    public static void write(Scenario scenario, Path file) throws InputException {
        try {
            AtomicFiles.write(file, out -> FreightWriter.stream(scenario, file.toString(), out));
        } catch (IOException failure) {
            if (failure.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(file.toString(), "", "The file cannot be written: " + reason(failure) + ".");
        }
    }

    /**
     * The file's bytes, which depend on the scenario's content alone, not on the order of its lists. An unfinished or
     * invalid scenario is written too.
     *
     * @throws InputException if it could not be read back: an id is empty or repeated, a reference is missing, a number
     *             is not finite, or a limit on size is passed
     */
    public static byte[] toBytes(Scenario scenario) throws InputException {
        return FreightWriter.write(scenario, "");
    }

    /**
     * Merges two scenarios that were edited from a common one, element by element. The result is a file's bytes, in which
     * an element that the two changed differently stands between git's conflict markers. Read it to learn of those, and
     * of an element that one side deleted and the other has come to refer to.
     *
     * @throws InputException if {@link #toBytes} refuses one of the three
     */
    public static byte[] merge(Scenario base, Scenario ours, Scenario theirs) throws InputException {
        return Merge.of(Optional.of(List.of(base)), ours, theirs);
    }

    /**
     * As {@link #merge}, from whatever git gives as the ancestor's file: it may be empty, have conflict markers or be
     * unreadable. Where it leaves a line in doubt, the two sides conflict unless they agree.
     */
    public static byte[] mergeOver(byte[] base, Scenario ours, Scenario theirs) throws InputException {
        return Merge.of(Ancestor.readings(base), ours, theirs);
    }

    private static FreightDocument parse(byte[] bytes, String name) throws InputException {
        if (Limits.FILE_BYTES.exceededBy(bytes.length)) {
            throw new InputException(name, "", Limits.FILE_BYTES.refusal());
        }
        var source = Source.of(bytes, name);
        return new FreightDocument(FreightReader.read(source), source);
    }

    private static InputException unreadable(String name, IOException failure) {
        return new InputException(name, "", "The file cannot be read: " + reason(failure) + ".");
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return failure instanceof AccessDeniedException ? "Permission denied" : failure.getMessage();
    }
}
