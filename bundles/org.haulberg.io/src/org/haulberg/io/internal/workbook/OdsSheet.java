package org.haulberg.io.internal.workbook;

import static org.haulberg.io.internal.workbook.XmlArchive.attribute;
import static org.haulberg.io.internal.workbook.XmlArchive.integer;
import static org.haulberg.io.internal.workbook.XmlArchive.nextChild;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/**
 * A sheet of an OpenDocument spreadsheet, streamed anew for each scan. The file states a run of equal rows or cells
 * once, so empty runs are skipped and the others are counted against a limit.
 *
 * @param index the sheet's position in the file
 */
record OdsSheet(XmlArchive archive, Origin origin, int index) implements Sheet {
    static final String CONTENT = "content.xml";
    private static final long MAX_CELLS = 50_000_000;

    static List<Sheet> allOf(Path file, XmlArchive archive) throws InputException {
        List<Sheet> sheets = new ArrayList<>();
        archive.read(CONTENT, Place.of(file), xml -> {
            for (boolean more = enterSpreadsheet(xml); more && nextTable(xml); XmlArchive.skip(xml)) {
                sheets.add(new OdsSheet(archive, new Origin(file.toString(), attribute(xml, "name")), sheets.size()));
            }
        });
        return sheets;
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        archive.read(CONTENT, origin.whole(), xml -> {
            enterSpreadsheet(xml);
            for (int at = 0; nextTable(xml) && at < index; at++) {
                XmlArchive.skip(xml);
            }
            new Scan(origin, new RangeFiller(origin, visitor)).readRows(xml);
        });
    }

    private static boolean enterSpreadsheet(XMLStreamReader xml) throws XMLStreamException {
        while (XmlArchive.nextElement(xml)) {
            if (xml.getLocalName().equals("spreadsheet")) {
                return true;
            }
        }
        return false;
    }

    private static boolean nextTable(XMLStreamReader xml) throws XMLStreamException {
        while (nextChild(xml)) {
            if (xml.getLocalName().equals("table")) {
                return true;
            }
            XmlArchive.skip(xml);
        }
        return false;
    }

    /** The position of one scan. */
    private static final class Scan {
        private final Origin origin;
        private final RangeFiller rows;
        private long number = 1;
        private long cellCount;

        Scan(Origin origin, RangeFiller rows) {
            this.origin = origin;
            this.rows = rows;
        }

        /** Reads the rows of a table or of a group in it, and tells whether more are wanted. */
        boolean readRows(XMLStreamReader xml) throws XMLStreamException, InputException {
            boolean more = true;
            while (more && nextChild(xml)) {
                switch (xml.getLocalName()) {
                    case "table-row" -> more = readRow(xml);
                    case "table-rows", "table-header-rows", "table-row-group" -> more = readRows(xml);
                    default -> XmlArchive.skip(xml);
                }
            }
            return more;
        }

        private boolean readRow(XMLStreamReader xml) throws XMLStreamException, InputException {
            int repeated = Math.max(1, integer(xml, "number-rows-repeated", 1));
            List<Cell> cells = readCells(xml);
            cellCount += (long) repeated * cells.size();
            if (cellCount > MAX_CELLS || !cells.isEmpty() && number + repeated > Integer.MAX_VALUE) {
                throw origin.whole().refuse("the sheet has more than the limit of 50 million cells");
            }
            for (int i = 0; i < repeated && !cells.isEmpty(); i++) {
                if (!rows.row((int) number + i, new ArrayList<>(cells))) {
                    return false;
                }
            }
            number += repeated;
            return true;
        }

        private List<Cell> readCells(XMLStreamReader xml) throws XMLStreamException, InputException {
            List<Cell> cells = new ArrayList<>();
            int column = 0;
            var reader = new OdsCells(origin);
            while (nextChild(xml)) {
                int repeated = Math.min(Math.max(1, integer(xml, "number-columns-repeated", 1)), CellRange.MAX_COLUMNS);
                int[] merged = {integer(xml, "number-rows-spanned", 1), integer(xml, "number-columns-spanned", 1)};
                int[] array = {
                    integer(xml, "number-matrix-rows-spanned", 1), integer(xml, "number-matrix-columns-spanned", 1)
                };
                Cell cell = reader.read(xml);
                int[] span = cell.type() == Cell.Type.FORMULA && array[0] + array[1] > 2 ? array : merged;
                if (span[0] > 1 || span[1] > 1) {
                    rows.add(new CellRange(
                            (int) number,
                            column,
                            (int) number + Math.max(1, span[0]) - 1,
                            column + Math.max(1, span[1]) - 1));
                }
                for (int i = 0; i < repeated && !cell.isEmpty(); i++) {
                    RangeFiller.put(cells, column + i, cell);
                }
                column = Math.min(column + repeated, CellRange.MAX_COLUMNS);
            }
            return cells;
        }
    }
}
