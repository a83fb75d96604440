package org.haulberg.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.model.InputException;

/** An Excel 97-2003 workbook, which Apache POI holds in memory. No other file loads that library. */
final class XlsWorkbook {
    private static final long MAX_BYTES = 32 << 20;
    private static final String DAMAGED =
            "the file is damaged, or not a workbook; open it in a spreadsheet and save it again as .xlsx";
    private static final String PASSWORD = "the workbook is protected by a password; save it again without one";

    private final DateSystem dates;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    /** Spreadsheets write a summary of the document. Scripts do not, and store 0 or no text for each formula. */
    private final boolean scripted;

    static {
        // POI's logging complains on standard error unless it is told, as it starts, that no log is kept.
        Map<String, String> quiet = new HashMap<>(Map.of(
                "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider",
                "log4j2.simplelogLevel", "OFF"));
        quiet.keySet().removeIf(key -> System.getProperty(key) != null);
        quiet.forEach(System::setProperty);
        LogManager.getRootLogger();
        quiet.keySet().forEach(System::clearProperty);
    }

    private XlsWorkbook(HSSFWorkbook workbook, boolean scripted) {
        this.scripted = scripted;
        dates = workbook.getInternalWorkbook().isUsing1904DateWindowing() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
        workbook.getInternalWorkbook()
                .getFormats()
                .forEach(format -> formats.put(
                        format.getIndexCode(), CellFormat.of(format.getIndexCode(), format.getFormatString())));
    }

    static List<Sheet> sheets(Path file) throws InputException {
        InputFiles.requireFile(file, MAX_BYTES);
        try (var streams = new POIFSFileSystem(file.toFile(), true)) {
            if (streams.getRoot().hasEntry("EncryptedPackage")) {
                throw Place.of(file).refuse(PASSWORD);
            }
            boolean scripted = !streams.getRoot().hasEntry("\5SummaryInformation");
            try (var workbook = new HSSFWorkbook(streams.getRoot(), false)) {
                var shared = new XlsWorkbook(workbook, scripted);
                List<Sheet> sheets = new ArrayList<>();
                for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                    sheets.add(new XlsSheet(
                            shared, new Origin(file.toString(), workbook.getSheetName(i)), workbook.getSheetAt(i)));
                }
                return sheets;
            }
        } catch (EncryptedDocumentException e) {
            throw Place.of(file).refuse(PASSWORD);
        } catch (OldExcelFormatException e) {
            throw Place.of(file).refuse("the workbook is in the format of Excel 95 or before; save it as .xlsx");
        } catch (IOException | RuntimeException e) {
            // The library reports damage by whatever unchecked exception it runs into.
            throw Place.of(file).refuse(DAMAGED);
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell source) {
        boolean formula = source.getCellType() == CellType.FORMULA;
        Cell cell = switch (formula ? source.getCachedFormulaResultType() : source.getCellType()) {
            case NUMERIC ->
                formats.computeIfAbsent((int) source.getCellStyle().getDataFormat(), id -> CellFormat.of(id, null))
                        .cell(source.getNumericCellValue(), dates);
            case STRING -> Cell.text(TextGuard.fromWorkbook(TextGuard.trim(source.getStringCellValue())));
            case BOOLEAN -> Cell.text(source.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                new Cell(
                        Cell.Type.ERROR,
                        FormulaError.forInt(source.getErrorCellValue()).getString());
            default -> Cell.EMPTY;
        };
        return formula && (scripted || source.getSheet().getForceFormulaRecalculation())
                ? Calculation.REQUESTED.of(cell)
                : cell;
    }

    private record XlsSheet(XlsWorkbook workbook, Origin origin, HSSFSheet sheet) implements Sheet {
        @Override
        public char separator() {
            return NO_SEPARATOR;
        }

        @Override
        public void scan(Visitor visitor) throws InputException {
            var rows = new RangeFiller(origin, visitor);
            for (CellRange range : merged()) {
                rows.add(range);
            }
            for (org.apache.poi.ss.usermodel.Row row : sheet) {
                if (!rows.row(row.getRowNum() + 1, cells(row))) {
                    return;
                }
            }
        }

        private List<CellRange> merged() throws InputException {
            List<CellRange> merged = new ArrayList<>();
            try {
                for (CellRangeAddress range : sheet.getMergedRegions()) {
                    merged.add(new CellRange(
                            range.getFirstRow() + 1,
                            range.getFirstColumn(),
                            range.getLastRow() + 1,
                            range.getLastColumn()));
                }
            } catch (IllegalArgumentException e) {
                throw origin.whole().refuse(DAMAGED);
            }
            return merged;
        }

        private List<Cell> cells(org.apache.poi.ss.usermodel.Row row) throws InputException {
            List<Cell> cells = new ArrayList<>();
            try {
                row.forEach(cell -> RangeFiller.put(cells, cell.getColumnIndex(), workbook.cell(cell)));
            } catch (RuntimeException e) {
                throw origin.row(row.getRowNum() + 1).refuse(DAMAGED);
            }
            return cells;
        }
    }
}
