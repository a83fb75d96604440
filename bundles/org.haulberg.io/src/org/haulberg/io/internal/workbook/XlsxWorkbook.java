package org.haulberg.io.internal.workbook;

import static org.haulberg.io.internal.workbook.XmlArchive.attribute;
import static org.haulberg.io.internal.workbook.XmlArchive.flag;
import static org.haulberg.io.internal.workbook.XmlArchive.integer;
import static org.haulberg.io.internal.workbook.XmlArchive.nextChild;
import static org.haulberg.io.internal.workbook.XmlArchive.nextElement;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/**
 * What the sheets of an .xlsx file share: texts, number formats, the date system and the state of calculation. The
 * parts are read directly, as the streaming libraries hide a cell's type, merged ranges or that state.
 */
final class XlsxWorkbook {
    private record Link(String type, String part) {}

    private final XmlArchive archive;
    private final Place place;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private DateSystem dates = DateSystem.FROM_1900;
    private Calculation calculation = Calculation.DONE;

    /** Reads all but the sheets. The trailers are given by the names of their parts. */
    XlsxWorkbook(Path file, XmlArchive archive, Map<String, SheetTrailer> trailers) throws InputException {
        this.archive = archive;
        place = Place.of(file);
        String main = links("").values().stream()
                .filter(link -> link.type.equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw place.refuse("a binary .xlsb workbook cannot be read; save it as .xlsx");
        }
        Map<String, Link> links = links(main);
        archive.read(main, place, xml -> {
            while (nextElement(xml)) {
                Link link = links.get(attribute(xml, "id"));
                if (xml.getLocalName().equals("sheet") && (link == null || link.type.equals("worksheet"))) {
                    String part = link == null ? "for the sheet" : link.part;
                    var origin = new Origin(file.toString(), attribute(xml, "name"));
                    sheets.add(new XlsxSheet(this, origin, part, trailers.getOrDefault(part, new SheetTrailer())));
                } else if (xml.getLocalName().equals("workbookPr") && flag(xml, "date1904", false)) {
                    dates = DateSystem.FROM_1904;
                } else if (xml.getLocalName().equals("calcPr")) {
                    boolean requested = flag(xml, "fullCalcOnLoad", false)
                            || attribute(xml, "calcMode").equals("manual") && !flag(xml, "calcOnSave", true);
                    calculation = !flag(xml, "calcCompleted", true)
                            ? Calculation.INCOMPLETE
                            : requested ? Calculation.REQUESTED : Calculation.DONE;
                }
            }
        });
        for (Link link : links.values()) {
            if (link.type.equals("sharedStrings") && archive.has(link.part) && texts.isEmpty()) {
                archive.read(link.part, place, this::readTexts);
            } else if (link.type.equals("styles") && archive.has(link.part) && formats.isEmpty()) {
                archive.read(link.part, place, this::readFormats);
            }
        }
    }

    /** The text of a shared or an inline string: all its runs, without the phonetic ones. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String text = "";
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "t" -> text = text.concat(xml.getElementText());
                case "r" -> text = text.concat(richText(xml));
                default -> XmlArchive.skip(xml);
            }
        }
        return text;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    XmlArchive archive() {
        return archive;
    }

    Calculation calculation() {
        return calculation;
    }

    String text(int index) {
        if (index < 0 || index >= texts.size()) {
            throw new IllegalArgumentException("no such text");
        }
        return texts.get(index);
    }

    Cell number(double value, int style) {
        return (style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL).cell(value, dates);
    }

    private void readTexts(XMLStreamReader xml) throws XMLStreamException {
        while (nextElement(xml)) {
            if (xml.getLocalName().equals("si")) {
                texts.add(richText(xml));
            }
        }
    }

    private void readFormats(XMLStreamReader xml) throws XMLStreamException {
        Map<Integer, CellFormat> byId = new HashMap<>();
        while (nextElement(xml)) {
            boolean codes = xml.getLocalName().equals("numFmts");
            if (codes || xml.getLocalName().equals("cellXfs")) {
                while (nextChild(xml)) {
                    int id = integer(xml, "numFmtId", 0);
                    if (codes) {
                        byId.put(id, CellFormat.of(id, attribute(xml, "formatCode")));
                    } else {
                        formats.add(byId.computeIfAbsent(id, builtIn -> CellFormat.of(id, null)));
                    }
                    XmlArchive.skip(xml);
                }
            }
        }
    }

    /** The parts that a part refers to, by id. The empty name stands for the package. */
    private Map<String, Link> links(String part) throws InputException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(list)) {
            archive.read(list, place, xml -> {
                while (nextElement(xml)) {
                    String type = attribute(xml, "Type");
                    if (!type.isEmpty() && !attribute(xml, "Id").isEmpty()) {
                        links.put(
                                attribute(xml, "Id"),
                                new Link(
                                        type.substring(type.lastIndexOf('/') + 1),
                                        resolve(folder, attribute(xml, "Target"))));
                    }
                }
            });
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }
}
