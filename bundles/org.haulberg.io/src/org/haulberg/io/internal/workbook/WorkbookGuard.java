package org.haulberg.io.internal.workbook;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;

/**
 * Streams through a workbook before it is read, and refuses what would exhaust memory: too much
 * expansion, nesting or text, a cell far outside any sheet, or a reference to a shared string that does not exist.
 * On its way it collects the trailers of the sheets, which saves a pass.
 */
final class WorkbookGuard {
    private static final long MAX_EXPANDED_BYTES = 512L << 20;
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_TOKEN_BYTES = 1 << 20;
    private static final int MAX_STRINGS = 1_000_000;
    private static final int MAX_STRING_CHARS = 32 << 20;
    private static final int MAX_LIST_ENTRIES = 200_000;
    private static final int MAX_MERGED_RANGES = 1_000_000;

    private final Place place;
    private final Map<String, SheetTrailer> trailers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private SheetTrailer trailer;
    private long mergedRanges;
    private long expanded;
    private long sinceEvent;
    private long strings;
    private long stringChars;
    private long entries;
    private long highestString = -1;
    private int cellsInRow;
    private boolean sharedCell;

    private WorkbookGuard(Path file) {
        place = Place.of(file);
    }

    static Map<String, SheetTrailer> check(Path file) throws InputException {
        WorkbookGuard guard = new WorkbookGuard(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            guard.require(zip.size() <= MAX_PARTS, "has more than the limit of 10,000 parts");
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            guard.requireExpansion(parts.stream().mapToDouble(ZipEntry::getSize).sum());
            guard.require(
                    parts.stream().map(ZipEntry::getName).distinct().count() == parts.size(),
                    "is damaged: two parts have one name");
            for (ZipEntry part : parts) {
                guard.trailer =
                        guard.trailers.computeIfAbsent(XmlArchive.normal(part.getName()), name -> new SheetTrailer());
                try (InputStream in = guard.new Metered(zip.getInputStream(part))) {
                    guard.scan(in);
                }
            }
            guard.require(guard.highestString < guard.strings, "is damaged: a cell refers to text that is missing");
            return guard.trailers;
        } catch (ZipException | IllegalArgumentException e) {
            throw guard.place.refuse(
                    "the workbook is damaged or cut short; open it in a spreadsheet and save it again");
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private void scan(InputStream in) throws IOException, InputException {
        sinceEvent = 0;
        try {
            scan(XmlArchive.parser(in));
        } catch (XMLStreamException e) {
            // A picture, or a damaged part. If the part is needed, its reader stops at the same spot.
            require(sinceEvent <= MAX_TOKEN_BYTES, "holds a text or a tag beyond the limit of 1 MB");
        }
        requireExpansion(expanded);
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException, InputException {
        int depth = 0;
        int chars = 0;
        String root = "";
        String element = "";
        while (xml.hasNext()) {
            int event = xml.next();
            sinceEvent = 0;
            require(event != XMLStreamConstants.DTD, "declares a DTD, which no spreadsheet does");
            if (event == XMLStreamConstants.START_ELEMENT) {
                require(
                        !Limits.XML_DEPTH.exceededBy(++depth),
                        "nests XML deeper than the limit of " + Limits.XML_DEPTH.max());
                element = xml.getLocalName();
                root = depth == 1 ? element : root;
                chars = element.equals("row") || element.equals("si") ? 0 : chars;
                start(xml, element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                element = "";
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
                chars += element.equals("t") || element.equals("v") || element.equals("f") ? xml.getTextLength() : 0;
                stringChars += root.equals("sst") ? xml.getTextLength() : 0;
                require(
                        chars <= MAX_TOKEN_BYTES || !root.equals("sst") && !root.equals("worksheet"),
                        "has a row beyond the limit of a million characters");
                require(stringChars <= MAX_STRING_CHARS, "holds more than the limit of 32 million characters of text");
                if (sharedCell && element.equals("v")) {
                    sharedString(xml.getText());
                }
            }
        }
    }

    private void start(XMLStreamReader xml, String element) throws InputException {
        switch (element) {
            case "si" -> require(++strings <= MAX_STRINGS, "holds more than the limit of a million different texts");
            case "row" -> cellsInRow = 0;
            case "c" -> {
                boolean far = CellRange.column(XmlArchive.attribute(xml, "r")) >= CellRange.MAX_COLUMNS;
                require(
                        !far && ++cellsInRow <= CellRange.MAX_COLUMNS,
                        "is damaged: a cell lies beyond the last column");
                sharedCell = "s".equals(xml.getAttributeValue(null, "t"));
            }
            case "mergeCell" -> {
                require(++mergedRanges <= MAX_MERGED_RANGES, "has more than the limit of a million merged ranges");
                trailer.merged().add(CellRange.parse(XmlArchive.attribute(xml, "ref")));
            }
            case "sheetCalcPr" -> {
                if (XmlArchive.flag(xml, "fullCalcOnLoad", false)) {
                    trailer.markUncalculated();
                }
            }
            case "encryption-data" -> require(false, "is protected by a password; save it again without one");
            case "xf", "numFmt", "sheet", "table", "Relationship" ->
                require(++entries <= MAX_LIST_ENTRIES, "has more than the limit of 200,000 styles, sheets and links");
            default -> {
                // Nothing else is kept in memory.
            }
        }
    }

    private void sharedString(String index) throws InputException {
        try {
            highestString = Math.max(highestString, Long.parseLong(index.strip()));
        } catch (NumberFormatException e) {
            throw place.refuse("the workbook is damaged: a cell refers to the text " + Names.quote(index));
        }
    }

    private void requireExpansion(double bytes) throws InputException {
        require(
                bytes <= MAX_EXPANDED_BYTES,
                "expands to more than the limit of " + InputFiles.megabytes(MAX_EXPANDED_BYTES));
    }

    private void require(boolean condition, String cause) throws InputException {
        if (!condition) {
            throw place.refuse("the workbook " + cause);
        }
    }

    /** Counts what is really unpacked, whatever the archive claims, and ends early past a limit. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (sinceEvent > MAX_TOKEN_BYTES || expanded > MAX_EXPANDED_BYTES) {
                return -1;
            }
            int read = super.read(buffer, offset, length);
            expanded += Math.max(0, read);
            sinceEvent += Math.max(0, read);
            return read;
        }
    }
}
