package org.haulberg.io.internal.workbook;

import static org.haulberg.io.internal.workbook.XmlArchive.attribute;
import static org.haulberg.io.internal.workbook.XmlArchive.integer;
import static org.haulberg.io.internal.workbook.XmlArchive.nextChild;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.model.InputException;
import org.haulberg.model.storage.XmlText;

/** A sheet of an .xlsx file, streamed anew for each scan. A formula counts by its stored value, never by its text. */
record XlsxSheet(XlsxWorkbook workbook, Origin origin, String part, SheetTrailer trailer) implements Sheet {
    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        var rows = new RangeFiller(origin, visitor);
        for (CellRange range : trailer.merged()) {
            rows.add(range);
        }
        workbook.archive().read(part, origin.whole(), xml -> {
            int number = 0;
            while (XmlArchive.nextElement(xml)) {
                if (xml.getLocalName().equals("sheetData")) {
                    while (nextChild(xml)) {
                        number = Math.max(number + 1, integer(xml, "r", 0));
                        if (!rows.row(number, readRow(xml, rows))) {
                            return;
                        }
                    }
                }
            }
        });
    }

    private List<Cell> readRow(XMLStreamReader xml, RangeFiller rows) throws XMLStreamException, InputException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (nextChild(xml)) {
            if (xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : CellRange.column(address);
                RangeFiller.put(cells, column, readCell(xml, rows));
            } else {
                XmlArchive.skip(xml);
            }
        }
        return cells;
    }

    private Cell readCell(XMLStreamReader xml, RangeFiller rows) throws XMLStreamException, InputException {
        String type = attribute(xml, "t");
        int style = integer(xml, "s", 0);
        String value = null;
        boolean formula = false;
        String array = "";
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxWorkbook.richText(xml);
                case "f" -> {
                    formula = true;
                    array = attribute(xml, "t").equals("shared") ? "" : attribute(xml, "ref");
                    XmlArchive.skip(xml);
                }
                default -> XmlArchive.skip(xml);
            }
        }
        boolean stored = value != null && (!value.isBlank() || type.equals("str") || type.equals("inlineStr"));
        Cell cell = stored ? cell(type, value, style, formula) : Cell.EMPTY;
        if (!formula) {
            return cell;
        }
        Calculation calculation = workbook.calculation() == Calculation.DONE && !trailer.isCalculated()
                ? Calculation.REQUESTED
                : workbook.calculation();
        if (array.contains(":") && CellRange.parse(array).area() > 1 && !(stored && calculation == Calculation.DONE)) {
            // The other cells of an array hold placeholders, and no formula that would tell so.
            rows.add(CellRange.parse(array));
            return new Cell(Cell.Type.FORMULA, cell.text());
        }
        return stored ? calculation.of(cell) : new Cell(Cell.Type.FORMULA, "");
    }

    private Cell cell(String type, String value, int style, boolean formula) {
        return switch (type) {
            case "s" -> text(workbook.text(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> formula && isError(value) ? new Cell(Cell.Type.ERROR, value) : text(value);
            case "b" -> Cell.text(value.strip().matches("(?i)1|true") ? "TRUE" : "FALSE");
            case "e" -> new Cell(Cell.Type.ERROR, value);
            case "d" -> DateSystem.cell(value.strip());
            default -> number(value, style);
        };
    }

    /** Scripts store NaN, INF and even words as numbers. That spoils the cell, not the workbook. */
    private Cell number(String value, int style) {
        try {
            return workbook.number(Double.parseDouble(value), style);
        } catch (NumberFormatException notANumber) {
            return new Cell(Cell.Type.ERROR, value);
        }
    }

    private static Cell text(String stored) {
        return Cell.text(TextGuard.fromWorkbook(TextGuard.trim(XmlText.WORKBOOK.decode(stored))));
    }

    private static boolean isError(String text) {
        return text.startsWith("#") && (text.endsWith("!") || text.endsWith("?") || text.equals("#N/A"));
    }
}
