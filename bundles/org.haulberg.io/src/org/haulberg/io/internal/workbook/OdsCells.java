package org.haulberg.io.internal.workbook;

import static org.haulberg.io.internal.workbook.XmlArchive.attribute;

import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.CurrencyMark;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Numbers;

/** Reads the cells of one row of an .ods file. Each has a typed value, and the text that it shows. */
final class OdsCells {
    private static final int MAX_ROW_LENGTH = 1 << 20;

    private final Origin origin;
    private int length;

    OdsCells(Origin origin) {
        this.origin = origin;
    }

    Cell read(XMLStreamReader xml) throws XMLStreamException, InputException {
        String type = "";
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            // LibreOffice states the type twice, and only the second can be "error".
            if (xml.getAttributeLocalName(i).equals("value-type") && !type.equals("error")) {
                type = xml.getAttributeValue(i);
            }
        }
        boolean formula = !attribute(xml, "formula").isEmpty();
        String currency = attribute(xml, "currency");
        String value = attribute(xml, type.matches("date|time|boolean|string") ? type + "-value" : "value");
        var text = new StringBuilder();
        int paragraphs = 0;
        while (XmlArchive.nextChild(xml)) {
            if (xml.getLocalName().equals("p")) {
                append(paragraphs++ == 0 ? "" : "\n", text);
                readText(xml, text);
            } else {
                XmlArchive.skip(xml);
            }
        }
        String shown = TextGuard.trim(text.toString());
        if (formula && paragraphs == 0 && value.isEmpty()) {
            return new Cell(Cell.Type.FORMULA, "");
        }
        return switch (type) {
            case "error" -> new Cell(Cell.Type.ERROR, shown);
            case "date", "time" -> DateSystem.cell(value);
            case "boolean" -> Cell.text(value.equalsIgnoreCase("true") ? "TRUE" : "FALSE");
            case "float", "percentage", "currency" -> number(value, shown, currency);
            default -> Cell.text(TextGuard.fromWorkbook(paragraphs == 0 ? TextGuard.trim(value) : shown));
        };
    }

    private static Cell number(String stored, String shown, String code) {
        double value = Numbers.parse(stored).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            return new Cell(Cell.Type.ERROR, shown.isEmpty() ? stored : shown);
        }
        String text = NumberText.of(value);
        boolean padded = shown.startsWith("0") && shown.replaceFirst("^0+", "").equals(text);
        Numeral seen = Numeral.of(shown);
        Optional<CurrencyMark> currency =
                (seen.isNumber() ? seen.currency() : CurrencyMark.in(shown)).or(() -> CurrencyMark.of(code));
        return Cell.number(padded ? shown : text, currency);
    }

    private void readText(XMLStreamReader xml, StringBuilder text) throws XMLStreamException, InputException {
        for (int event = xml.next(); event != XMLStreamReader.END_ELEMENT; event = xml.next()) {
            if (xml.isCharacters()) {
                append(xml.getText(), text);
            } else if (event == XMLStreamReader.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "s" -> append(" ".repeat(Math.min(XmlArchive.integer(xml, "c", 1), MAX_ROW_LENGTH)), text);
                    case "tab" -> append("\t", text);
                    case "line-break" -> append("\n", text);
                    default -> {
                        // A span or a link holds more of the text.
                    }
                }
                readText(xml, text);
            }
        }
    }

    private void append(String more, StringBuilder text) throws InputException {
        length += more.length();
        if (length > MAX_ROW_LENGTH) {
            throw origin.whole().refuse("the workbook has a row beyond the limit of a million characters");
        }
        text.append(more);
    }
}
