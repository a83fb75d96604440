package org.haulberg.study;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/** SHA-256 hashes, in hexadecimal, by which logs and reports say what they were made from. */
public final class Hashes {
    private Hashes() {}

    /** The hash of the scenario as a {@code .freight} file, whichever form it was read from. */
    public static String of(Scenario scenario) throws InputException {
        return of(FreightFiles.toBytes(scenario));
    }

    /** The hash of the bytes. */
    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
