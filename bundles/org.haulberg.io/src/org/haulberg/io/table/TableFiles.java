package org.haulberg.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.files.FileSave;
import org.haulberg.io.internal.workbook.WorkbookWriter;
import org.haulberg.model.InputException;

/** Saves tables as a folder of CSV files, as an .xlsx workbook or, for one table, as a .csv file. */
public final class TableFiles {
    private TableFiles() {}

    /** Refuses, before any long work is done, a target to which tables of these names could not be written. */
    public static void check(List<String> tableNames, Path target, String kind, Overwrite overwrite)
            throws InputException {
        String ending = endingOf(target);
        if (ending.isEmpty()) {
            Outputs.checkFolder(
                    target, kind, tableNames.stream().map(name -> name + ".csv").toList(), overwrite);
        } else if (ending.equals("csv") && tableNames.size() != 1) {
            throw Place.of(target).refuse("a .csv file holds only one table; name a folder or an .xlsx workbook");
        } else if (FileSave.holdsData(target)
                && overwrite == Overwrite.OWN
                && !application(kind).equals(FileSave.application(target))) {
            throw FileSave.foreign(target);
        }
    }

    /**
     * Writes the tables, all or nothing. The target's ending chooses the form.
     *
     * @param kind a word in lower case for what is written, such as {@code results}; only its like is replaced
     */
    public static void write(List<Table> tables, Path target, String kind, Overwrite overwrite) throws InputException {
        write(tables, target, kind, overwrite, CsvEncoding.UTF_8);
    }

    /** As {@link #write(List, Path, String, Overwrite)}, with the encoding of any CSV files. */
    public static void write(List<Table> tables, Path target, String kind, Overwrite overwrite, CsvEncoding encoding)
            throws InputException {
        String ending = endingOf(target);
        if (ending.isEmpty()) {
            Outputs.writeFolder(target, kind, overwrite, staging -> writeInto(tables, staging, encoding));
            return;
        }
        check(tables.stream().map(Table::name).toList(), target, kind, overwrite);
        if (ending.equals("csv")) {
            FileSave.write(target, out -> Csv.write(tables.get(0), out, encoding));
        } else {
            FileSave.write(target, out -> WorkbookWriter.write(tables, application(kind), out));
        }
    }

    /** Writes a CSV file for each table into the staging folder of {@link Outputs#writeFolder}. */
    public static void writeInto(List<Table> tables, Path staging) throws IOException {
        writeInto(tables, staging, CsvEncoding.UTF_8);
    }

    /** As {@link #writeInto(List, Path)}, in the given encoding. */
    public static void writeInto(List<Table> tables, Path staging, CsvEncoding encoding) throws IOException {
        for (Table table : tables) {
            try (OutputStream out = Files.newOutputStream(staging.resolve(table.name() + ".csv"))) {
                Csv.write(table, out, encoding);
            }
        }
    }

    private static String endingOf(Path target) {
        String ending = Names.ending(target);
        return !Files.isDirectory(target) && (ending.equals("csv") || ending.equals("xlsx")) ? ending : "";
    }

    /** A spreadsheet that saves the workbook puts its own name in place of this one. */
    private static String application(String kind) {
        return "Haulberg " + kind;
    }
}
