package org.haulberg.sirius.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The viewpoint's file as plain XML, with EMF's way of following references in it. */
record Odesign(Element root) {
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='([^']*)'])?");

    static String text() throws IOException {
        return Files.readString(Path.of("..", Activator.DESCRIPTION));
    }

    static Odesign parse(String text) throws IOException, SAXException, ParserConfigurationException {
        return new Odesign(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement());
    }

    List<Element> all(String tag) {
        return elements(root.getElementsByTagName(tag));
    }

    /** The element at a path such as {@code //@ownedViewpoints[name='Haulberg']/@ownedRepresentations.0}. */
    Optional<Element> resolve(String path) {
        Optional<Element> at = Optional.of(root);
        for (String step : path.substring(2).split("/")) {
            Matcher parts = STEP.matcher(step);
            if (!parts.matches()) {
                return Optional.empty();
            }
            at = at.flatMap(parent -> children(parent).stream()
                    .filter(child -> child.getTagName().equals(parts.group(1)))
                    .filter(child ->
                            parts.group(3) == null || child.getAttribute("name").equals(parts.group(3)))
                    .skip(parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)))
                    .findFirst());
        }
        return at;
    }

    /** The elements that an attribute refers to, as far as they exist. */
    List<Element> targets(Element element, String attribute) {
        return Stream.of(element.getAttribute(attribute).split(" "))
                .filter(path -> path.startsWith("//"))
                .flatMap(path -> resolve(path).stream())
                .toList();
    }

    static List<Element> children(Element parent) {
        return elements(parent.getChildNodes());
    }

    static Element parent(Element element) {
        return element.getParentNode() instanceof Element parent ? parent : null;
    }

    static List<Attr> attributes(Element element) {
        return IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(index -> (Attr) element.getAttributes().item(index))
                .toList();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }
}
