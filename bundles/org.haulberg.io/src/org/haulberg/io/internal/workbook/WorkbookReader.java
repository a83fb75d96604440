package org.haulberg.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/** An open .xlsx workbook, whose sheets can be scanned until it is closed. */
public final class WorkbookReader implements AutoCloseable {
    private static final String DAMAGED =
            "the workbook is damaged or not a plain .xlsx; open it in a spreadsheet and save it again as .xlsx";

    private final Path file;
    private final ReadableWorkbook workbook;

    public WorkbookReader(Path file) throws InputException {
        this.file = file;
        WorkbookGuard.check(file);
        workbook = open(file);
    }

    public List<Sheet> sheets() {
        return workbook.getSheets()
                .<Sheet>map(
                        sheet -> new WorkbookSheet(new Origin(file.toString(), String.valueOf(sheet.getName())), sheet))
                .toList();
    }

    @Override
    public void close() throws InputException {
        try {
            workbook.close();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private static ReadableWorkbook open(Path file) throws InputException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true));
        } catch (IOException | RuntimeException e) {
            // The library reports damage by whatever unchecked exception it runs into.
            throw Place.of(file).refuse(DAMAGED);
        }
    }

    /** Scripts write workbooks without styles, which the library fails on if it is asked for formats. */
    private static boolean hasStyles(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
        }
    }

    /** One sheet, streamed anew for each scan. */
    private record WorkbookSheet(Origin origin, org.dhatim.fastexcel.reader.Sheet sheet) implements Sheet {
        @Override
        public char separator() {
            return NO_SEPARATOR;
        }

        @Override
        public void scan(Visitor visitor) throws InputException {
            try (Stream<org.dhatim.fastexcel.reader.Row> stream = openRows()) {
                Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
                WorkbookCells cells = new WorkbookCells();
                Row row = next(rows, cells);
                while (row != null && visitor.visit(row)) {
                    row = next(rows, cells);
                }
            }
        }

        private Stream<org.dhatim.fastexcel.reader.Row> openRows() throws InputException {
            try {
                return sheet.openStream();
            } catch (IOException | RuntimeException e) {
                throw origin.whole().refuse(DAMAGED);
            }
        }

        private Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows, WorkbookCells cells) throws InputException {
            try {
                Optional<Row> row = Optional.empty();
                while (row.isEmpty() && rows.hasNext()) {
                    row = cells.row(rows.next());
                }
                return row.orElse(null);
            } catch (RuntimeException e) {
                throw origin.whole().refuse(DAMAGED);
            }
        }
    }
}
