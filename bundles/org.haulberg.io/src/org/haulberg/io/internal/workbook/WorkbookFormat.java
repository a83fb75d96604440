package org.haulberg.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.model.InputException;

/** The containers in which workbooks come, told by a file's first bytes and never by its name. */
public enum WorkbookFormat {
    /** An archive of XML parts: .xlsx or .ods. */
    ZIP("PK\3\4"),
    /** A compound file: .xls, or any Excel workbook that is protected by a password. */
    COMPOUND("\u00D0\u00CF\u0011\u00E0");

    private final String magic;

    WorkbookFormat(String magic) {
        this.magic = magic;
    }

    /** The container that a file is; none for any other file, and for what is not a file. */
    public static Optional<WorkbookFormat> of(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(ZIP.magic.length()), StandardCharsets.ISO_8859_1);
            return head.equals(ZIP.magic)
                    ? Optional.of(ZIP)
                    : head.equals(COMPOUND.magic) ? Optional.of(COMPOUND) : Optional.empty();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }
}
