package org.haulberg.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.model.InputException;
import org.haulberg.study.analysis.StudyTables;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;

/** The folder of a study's results: beside the log of runs, its tables as CSV and a copy of the study as it was run. */
public final class StudyFolder {
    /** The name of the copy, from which any run can be made again. */
    public static final String COPY = "as-run" + StudyFiles.ENDING;
    /** The kind of output that a study's tables are saved as. */
    public static final String KIND = "study";

    private StudyFolder() {}

    /** Where the results of the study in this file go, unless the user says otherwise. */
    public static Path beside(Path studyFile) {
        return studyFile.resolveSibling(StudyFiles.stem(studyFile) + ".results");
    }

    /** Refuses, before any run, a folder in which the plan's files could not be written. */
    public static void check(StudyPlan plan, Path folder, Overwrite overwrite) throws InputException {
        if (folder.toAbsolutePath()
                .normalize()
                .equals(plan.source().toAbsolutePath().normalize())) {
            throw new InputException(
                    folder.toString(), "", "this is the scenario itself; put the results somewhere else");
        }
        List<String> names = new ArrayList<>(List.of(COPY));
        StudyTables.of(StudyResult.pending(plan)).forEach(table -> names.add(table.name() + ".csv"));
        Outputs.checkFolder(folder, KIND, names, overwrite);
    }

    /** Writes the tables and the copy, all or nothing. */
    public static void write(StudyPlan plan, List<Table> tables, Path folder, Overwrite overwrite)
            throws InputException {
        write(plan, tables, folder, overwrite, CsvEncoding.UTF_8);
    }

    /** As {@link #write(StudyPlan, List, Path, Overwrite)}, with the encoding of the tables. */
    public static void write(StudyPlan plan, List<Table> tables, Path folder, Overwrite overwrite, CsvEncoding encoding)
            throws InputException {
        Study study = plan.study();
        var copy = new Study(
                study.name(),
                study.notes(),
                StudyFiles.reference(folder.resolve(COPY), plan.source()),
                study.solver(),
                study.design());
        Outputs.writeFolder(folder, KIND, overwrite, staging -> {
            TableFiles.writeInto(tables, staging, encoding);
            Files.writeString(staging.resolve(COPY), StudyFiles.format(copy));
        });
    }
}
