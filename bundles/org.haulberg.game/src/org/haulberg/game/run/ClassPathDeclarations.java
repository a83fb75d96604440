package org.haulberg.game.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the solvers from the plugin.xml at the root of each class path entry, when there is no OSGi. */
final class ClassPathDeclarations {
    private final ClassLoader loader;
    private final URL file;
    private final Attributes headers;

    private ClassPathDeclarations(ClassLoader loader, URL file) throws IOException {
        this.loader = loader;
        this.file = file;
        headers = new Manifest(beside("META-INF/MANIFEST.MF")).getMainAttributes();
    }

    static List<Declaration> read(ClassLoader loader, List<String> problems) {
        List<Declaration> declarations = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
                try (InputStream in = file.openStream()) {
                    byte[] xml = in.readAllBytes();
                    // Most plug-ins hold no solver, and parsing theirs would only slow the start.
                    if (new String(xml, StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .contains(Declaration.POINT)) {
                        declarations.addAll(new ClassPathDeclarations(loader, file).parse(xml));
                    }
                } catch (IOException | XMLStreamException | IllegalArgumentException e) {
                    problems.add(file + " cannot be read: "
                            + String.valueOf(e.getMessage()).replace('\n', ' '));
                }
            }
        } catch (IOException e) {
            problems.add("The class path cannot be searched for solvers: " + e.getMessage());
        }
        return declarations;
    }

    private List<Declaration> parse(byte[] bytes) throws XMLStreamException, IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        List<Declaration> declarations = new ArrayList<>();
        boolean ours = false;
        while (xml.hasNext()) {
            xml.next();
            if (opens(xml, "extension")) {
                ours = Declaration.POINT.equals(xml.getAttributeValue(null, "point"));
            } else if (ours && opens(xml, "solver")) {
                declarations.add(solver(xml));
            }
        }
        return declarations;
    }

    private Declaration solver(XMLStreamReader xml) throws XMLStreamException, IOException {
        String id = xml.getAttributeValue(null, "id");
        String name = xml.getAttributeValue(null, "name");
        String type = xml.getAttributeValue(null, "class");
        String description = null;
        while (!(xml.isEndElement() && xml.getLocalName().equals("solver"))) {
            xml.next();
            if (opens(xml, "description")) {
                description = xml.getElementText().strip();
            }
        }
        String bundle = headers.getValue("Bundle-SymbolicName");
        return new Declaration(
                bundle == null ? file.toString() : bundle.split(";")[0].strip(),
                id,
                translated(name),
                translated(description),
                headers.getValue("Bundle-Version"),
                () -> instance(type));
    }

    private Object instance(String type) throws ReflectiveOperationException {
        if (type == null) {
            throw new IllegalArgumentException("Its solver element has no class attribute.");
        }
        return Class.forName(type.strip(), true, loader).getConstructor().newInstance();
    }

    /** Looks {@code %key} up in the plug-in's properties, as Eclipse does. */
    private String translated(String text) throws IOException {
        if (text == null || !text.startsWith("%")) {
            return text;
        }
        String base = Objects.requireNonNullElse(headers.getValue("Bundle-Localization"), "OSGI-INF/l10n/bundle");
        Properties texts = new Properties();
        texts.load(beside(base + ".properties"));
        return texts.getProperty(text.substring(1), text);
    }

    /** Another file of the same plug-in; empty if there is none. */
    private InputStream beside(String path) throws IOException {
        String own = file.toString();
        String wanted = own.substring(0, own.length() - "plugin.xml".length()).concat(path);
        for (URL candidate : Collections.list(loader.getResources(path))) {
            if (candidate.toString().equals(wanted)) {
                try (InputStream in = candidate.openStream()) {
                    return new ByteArrayInputStream(in.readAllBytes());
                }
            }
        }
        return InputStream.nullInputStream();
    }

    private static boolean opens(XMLStreamReader xml, String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }
}
