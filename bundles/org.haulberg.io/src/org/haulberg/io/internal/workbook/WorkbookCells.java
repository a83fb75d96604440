package org.haulberg.io.internal.workbook;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.TextGuard;

/** Turns the library's cells into ours: a formula into its stored value, a number into the id that it shows. */
final class WorkbookCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    private static final int MAX_FORMAT_LENGTH = 255;

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private int lastRow;

    Optional<Row> row(org.dhatim.fastexcel.reader.Row source) {
        Cell[] cells = new Cell[source.getCellCount()];
        for (int i = 0; i < cells.length; i++) {
            org.dhatim.fastexcel.reader.Cell cell = source.getCell(i);
            cells[i] = cell == null ? Cell.EMPTY : cell(cell);
        }
        // Rows without a number of their own are counted from 0 by the library.
        lastRow = Math.max(lastRow + 1, source.getRowNum());
        return Row.of(lastRow, Arrays.asList(cells));
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        boolean formula = cell.getFormula() != null;
        if (cell.getType() == CellType.ERROR || formula && value instanceof String text && isError(text)) {
            return new Cell(Cell.Type.ERROR, String.valueOf(cell.getRawValue()));
        }
        if (value instanceof BigDecimal) {
            return number(Double.parseDouble(cell.getRawValue()), cell.getDataFormatString());
        }
        if (value instanceof Boolean flag) {
            return Cell.text(flag ? "TRUE" : "FALSE");
        }
        if (value == null) {
            boolean emptyText =
                    formula && cell.getRawValue() != null && cell.getFormula().contains("\"\"");
            return formula && !emptyText ? new Cell(Cell.Type.FORMULA, "") : Cell.EMPTY;
        }
        return Cell.text(TextGuard.fromWorkbook(TextGuard.trim(XmlText.unescape(value.toString()))));
    }

    private static boolean isError(String text) {
        return text.startsWith("#") && (text.endsWith("!") || text.endsWith("?") || text.equals("#N/A"));
    }

    private Cell number(double value, String format) {
        String text = NumberText.of(value);
        if (format == null || format.length() > MAX_FORMAT_LENGTH) {
            return new Cell(Cell.Type.NUMBER, text);
        }
        if (dateFormats.computeIfAbsent(
                format,
                key -> DATE_PARTS.matcher(LITERALS.matcher(key).replaceAll("")).find())) {
            return DateSystem.FROM_1900.cell(value);
        }
        boolean padded = format.length() > text.length()
                && format.chars().allMatch(c -> c == '0')
                && text.chars().allMatch(Character::isDigit);
        return new Cell(Cell.Type.NUMBER, padded ? format.substring(text.length()) + text : text);
    }
}
