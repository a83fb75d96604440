package org.haulberg.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.files.FreightFiles;

/** The three forms of a scenario, which hold the same data. */
public enum ScenarioForm {
    /** A {@code .freight} file. */
    FREIGHT,
    /** A folder of CSV tables. */
    TABLES,
    /** An {@code .xlsx} workbook. */
    WORKBOOK;

    /** The form that a path stands for: an existing folder is tables, and otherwise the ending decides. */
    public static Optional<ScenarioForm> of(Path path) {
        String ending = Names.ending(path);
        if (Files.isDirectory(path) || ending.isEmpty() || Character.isDigit(ending.charAt(0))) {
            return Optional.of(TABLES);
        }
        return switch (ending) {
            case FreightFiles.EXTENSION -> Optional.of(FREIGHT);
            case "xlsx" -> Optional.of(WORKBOOK);
            default -> Optional.empty();
        };
    }
}
