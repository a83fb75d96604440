package org.haulberg.io.internal.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.haulberg.io.internal.cells.CsvSheet;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.internal.workbook.WorkbookFormat;
import org.haulberg.io.internal.workbook.WorkbookReader;
import org.haulberg.model.InputException;

/** Any file of rows, known by its content: delimited text, or a workbook. Its tables can be read until it is closed. */
public final class SheetFile implements AutoCloseable {
    private static final long MAX_TEXT_BYTES = 8L << 30;

    private final Path file;
    private final Reading reading;
    private final WorkbookReader workbook;
    private final TextFile text;

    /** Opens a file. Warnings about it go to the reading's faults. */
    public SheetFile(Path file, Reading reading) throws InputException {
        this.file = file;
        this.reading = reading;
        workbook = WorkbookFormat.of(file).isPresent() ? new WorkbookReader(file) : null;
        text = workbook == null ? TextFile.open(file, MAX_TEXT_BYTES, reading.options(), reading.faults()) : null;
    }

    /** The names of a workbook's sheets; none for a text file. */
    public List<String> sheetNames() {
        return workbook == null
                ? List.of()
                : workbook.sheets().stream()
                        .map(sheet -> sheet.origin().sheet())
                        .toList();
    }

    /**
     * The text file's table; or the first sheet whose header has the most of the columns.
     *
     * @param isColumnName whether the header is likely to hold a text; it may pass none
     */
    public DataTable table(Predicate<String> isColumnName) throws InputException {
        if (workbook == null) {
            return new DataTable(new CsvSheet(text, isColumnName).toleratingStrayQuotes(), isColumnName, reading);
        }
        DataTable best = null;
        long most = -1;
        for (Sheet sheet : workbook.sheets()) {
            var table = new DataTable(sheet, isColumnName, reading);
            long known = table.names().stream()
                    .filter(name -> !name.isEmpty() && isColumnName.test(name))
                    .count();
            if (!table.names().isEmpty() && known > most) {
                best = table;
                most = known;
            }
        }
        if (best == null) {
            throw Place.of(file).refuse("the workbook is empty");
        }
        return best;
    }

    /** The table on the named sheet of a workbook. */
    public DataTable table(String sheetName, Predicate<String> isColumnName) throws InputException {
        List<String> names = sheetNames();
        List<String> keys = new ArrayList<>(names);
        keys.replaceAll(Names::key);
        int at = names.contains(sheetName) ? names.indexOf(sheetName) : keys.indexOf(Names.key(sheetName));
        if (at < 0) {
            throw Place.of(file)
                    .refuse("there is no sheet " + Names.quote(sheetName) + "; "
                            + (workbook == null
                                    ? "this is a text file"
                                    : "the sheets are " + String.join(", ", names)));
        }
        return new DataTable(workbook.sheets().get(at), isColumnName, reading);
    }

    @Override
    public void close() throws InputException {
        if (workbook != null) {
            workbook.close();
        }
    }
}
