package org.haulberg.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;

/** An open .xlsx, .xls or .ods workbook, whatever its name. Its sheets can be scanned until it is closed. */
public final class WorkbookReader implements AutoCloseable {
    private final Path file;
    private final List<Sheet> sheets;
    private XmlArchive archive;

    public WorkbookReader(Path file) throws InputException {
        this.file = file;
        InputFiles.requireFile(file, Limits.FILE_BYTES.max());
        WorkbookFormat format = WorkbookFormat.of(file)
                .orElseThrow(() -> Place.of(file)
                        .refuse("this is not an .xlsx workbook, nor .xls or .ods, whatever its name says; "
                                + "open it in a spreadsheet and save it as .xlsx"));
        try {
            sheets = format == WorkbookFormat.COMPOUND ? XlsWorkbook.sheets(file) : openArchive();
            if (sheets.isEmpty()) {
                throw Place.of(file).refuse("this document has no sheets, so it is not a workbook");
            }
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws InputException {
        try {
            if (archive != null) {
                archive.close();
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private List<Sheet> openArchive() throws InputException {
        Map<String, SheetTrailer> trailers = WorkbookGuard.check(file);
        try {
            archive = new XmlArchive(file);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        if (archive.has(OdsSheet.CONTENT)) {
            return OdsSheet.allOf(file, archive);
        } else if (archive.has("_rels/.rels") || archive.has("xl/workbook.xml")) {
            return new XlsxWorkbook(file, archive, trailers).sheets();
        }
        throw Place.of(file).refuse("this is an archive, not a workbook; unpack it, or save the sheets as .xlsx");
    }
}
