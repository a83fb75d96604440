package org.haulberg.io.internal.scenario;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.files.FileSave;
import org.haulberg.io.internal.files.FolderSave;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/** Writes a scenario in one of its forms, after looking at what it would replace. */
public final class ScenarioSave {
    private static final String KIND = "scenario";
    private static final String MARKER = "urn:haulberg:freight:";
    private static final Pattern NAMESPACE = Pattern.compile(MARKER + "(\\d{1,9})");
    private static final int HEAD_BYTES = 4096;

    private ScenarioSave() {}

    public static Optional<Path> write(Scenario scenario, Path target, ScenarioForm form, Overwrite overwrite)
            throws InputException {
        if (form == ScenarioForm.FREIGHT) {
            return writeFreight(scenario, target, overwrite);
        }
        if (Files.exists(target)) {
            FormatVersion.refuseNewer(target);
        }
        List<Table> tables = ScenarioRows.of(scenario, form == ScenarioForm.WORKBOOK);
        if (form == ScenarioForm.WORKBOOK) {
            TableFiles.write(tables, target, KIND, overwrite);
        } else {
            new FolderSave(target, KIND, overwrite, TableSource::isTable)
                    .write(staging -> TableFiles.writeInto(tables, staging));
        }
        return Optional.empty();
    }

    private static Optional<Path> writeFreight(Scenario scenario, Path target, Overwrite overwrite)
            throws InputException {
        byte[] bytes = FreightFiles.toBytes(scenario);
        Outputs.checkFile(target, overwrite, MARKER);
        Optional<Path> backup = Optional.empty();
        if (FileSave.holdsData(target)) {
            if (version(FileSave.head(target, HEAD_BYTES))
                    > version(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1))) {
                throw Place.of(target)
                        .refuse(
                                "the file was written by a newer version of Haulberg, and is left untouched; choose another name");
            }
            if (overwrite == Overwrite.OWN && differs(target, bytes)) {
                backup = Optional.of(target.resolveSibling(target.getFileName() + ".bak"));
                Outputs.writeFile(backup.get(), overwrite, MARKER, out -> Files.copy(target, out));
            }
        }
        FileSave.write(target, out -> out.write(bytes));
        return backup;
    }

    private static int version(String text) {
        return NAMESPACE
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElse(0);
    }

    private static boolean differs(Path file, byte[] bytes) throws InputException {
        try {
            return Files.size(file) != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }
}
