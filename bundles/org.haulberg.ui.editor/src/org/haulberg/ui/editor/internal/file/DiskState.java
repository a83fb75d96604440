package org.haulberg.ui.editor.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/**
 * What a scenario's file held at one moment.
 *
 * @param digest a hash of its bytes; empty if it could not be read
 * @param scenario its scenario, or null
 * @param refusal why it holds no scenario, or null
 */
public record DiskState(boolean exists, String digest, Scenario scenario, InputException refusal) {
    /** Reads the file, on any thread. Empty if it still has the known digest, which spares parsing it. */
    public static Optional<DiskState> readIfChanged(Path path, String knownDigest) {
        byte[] bytes;
        try {
            if (!Files.isRegularFile(path)) {
                return Optional.of(refused(
                        Files.exists(path),
                        path,
                        Files.exists(path) ? "This is not an ordinary file." : "There is no such file."));
            }
            if (Limits.FILE_BYTES.exceededBy(Files.size(path))) {
                return Optional.of(refused(true, path, Limits.FILE_BYTES.refusal()));
            }
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            return Optional.of(refused(
                    Files.exists(path),
                    path,
                    "The file cannot be read: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()) + "."));
        }
        String digest = digestOf(bytes);
        if (digest.equals(knownDigest)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new DiskState(
                    true,
                    digest,
                    FreightFiles.read(
                            new ByteArrayInputStream(bytes), path.getFileName().toString()),
                    null));
        } catch (InputException e) {
            return Optional.of(new DiskState(true, digest, null, e));
        }
    }

    /** Whether the file is there but is no scenario that this version can read. Such a file is never overwritten. */
    public boolean damaged() {
        return exists && scenario == null;
    }

    static String digestOf(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static DiskState refused(boolean exists, Path path, String cause) {
        return new DiskState(exists, "", null, new InputException(path.toString(), "", cause));
    }
}
