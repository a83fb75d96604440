package org.haulberg.io.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;

/** The XML parts of an .xlsx or .ods file, streamed. Names are compared without their namespaces. */
final class XmlArchive implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Reads a part. It reports a value that makes no sense by an {@link IllegalArgumentException}. */
    interface PartReader {
        void read(XMLStreamReader xml) throws XMLStreamException, InputException;
    }

    XmlArchive(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
        zip.stream().forEach(part -> parts.put(normal(part.getName()), part));
    }

    /** A part's name as a key: some writers put in backslashes, or a leading slash. */
    static String normal(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "");
    }

    static XMLStreamReader parser(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory.createXMLStreamReader(in);
    }

    /** Moves to the next element at any depth; false at the end of the part. */
    static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child, once the one before has been read to its end; false at the parent's end. */
    static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamReader.START_ELEMENT;
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException {
        while (nextChild(xml)) {
            skip(xml);
        }
    }

    /** An attribute's value, or the empty string. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static int integer(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    static boolean flag(XMLStreamReader xml, String name, boolean otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : text.equals("1") || text.equalsIgnoreCase("true");
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Reads a part, and refuses at the given place if it is missing or damaged. */
    void read(String part, Place place, PartReader reader) throws InputException {
        String cause = "the workbook is damaged: its part " + part;
        String cure = "; open it in a spreadsheet and save it again";
        if (!has(part)) {
            throw place.refuse(cause + " is missing" + cure);
        }
        try (InputStream in = zip.getInputStream(parts.get(part))) {
            reader.read(parser(in));
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw place.refuse(cause + " cannot be read" + cure);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
