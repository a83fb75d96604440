package org.haulberg.io.internal.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.files.FileSave;
import org.haulberg.io.internal.files.FolderSave;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.storage.Replacement;

/** Writes a scenario in one of its forms, after looking at what it would replace. */
public final class ScenarioSave {
    private static final String KIND = "scenario";
    private static final String MARKER = "urn:haulberg:freight:";
    private static final Pattern NAMESPACE = Pattern.compile(MARKER + "(\\d{1,9})");
    private static final int HEAD_BYTES = 4096;

    private ScenarioSave() {}

    public static Optional<Path> write(
            Scenario scenario, Path target, ScenarioForm form, Overwrite overwrite, CsvEncoding encoding)
            throws InputException {
        if (form == ScenarioForm.FREIGHT) {
            return writeFreight(scenario, target, overwrite);
        }
        if (Files.exists(target)) {
            TableVersion.refuseNewer(target);
        }
        List<Table> tables = ScenarioRows.of(scenario, form == ScenarioForm.WORKBOOK);
        if (form == ScenarioForm.WORKBOOK) {
            TableFiles.write(tables, target, KIND, overwrite);
        } else {
            new FolderSave(target, KIND, overwrite, TableSource::isTable)
                    .write(staging -> TableFiles.writeInto(tables, staging, encoding));
        }
        return Optional.empty();
    }

    private static Optional<Path> writeFreight(Scenario scenario, Path target, Overwrite overwrite)
            throws InputException {
        Outputs.checkFile(target, overwrite, MARKER);
        boolean replaces = FileSave.holdsData(target);
        if (replaces && version(FileSave.head(target, HEAD_BYTES)) > FormatVersions.CURRENT) {
            throw Place.of(target)
                    .refuse(
                            "the file was written by a newer version of Haulberg, and is left untouched; choose another name");
        }
        try {
            if (replaces && overwrite == Overwrite.OWN) {
                return replaceWithBackup(scenario, target);
            }
            FileSave.createFolderAbove(target);
            FreightFiles.write(scenario, target);
            return Optional.empty();
        } catch (IOException e) {
            throw InputFiles.unwritable(target, e);
        }
    }

    /** The new text goes to a draft first, as it may be too large to compare in memory. */
    private static Optional<Path> replaceWithBackup(Scenario scenario, Path target) throws IOException, InputException {
        Path draft = target.resolveSibling("." + target.getFileName() + ".haulberg-draft");
        Path backup = target.resolveSibling(target.getFileName() + ".bak");
        try {
            Files.deleteIfExists(draft);
            Replacement.createLike(target, draft);
            writeDraft(scenario, draft, target);
            if (Files.mismatch(draft, target) < 0) {
                return Optional.empty();
            }
            Outputs.checkFile(backup, Overwrite.OWN, MARKER);
            AtomicFiles.copy(target, backup);
            FileSave.write(target, out -> Files.copy(draft, out));
            return Optional.of(backup);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeDraft(Scenario scenario, Path draft, Path target) throws InputException {
        try {
            FreightFiles.write(scenario, draft);
        } catch (InputException refused) {
            throw new InputException(refused.problems().stream()
                    .map(problem ->
                            new Problem(problem.severity(), target.toString(), problem.place(), problem.cause()))
                    .toList());
        }
    }

    private static int version(String text) {
        Matcher namespace = NAMESPACE.matcher(text);
        return namespace.find() ? Integer.parseInt(namespace.group(1)) : 0;
    }
}
