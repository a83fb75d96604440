package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.HorizonFactory;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/**
 * Reads the structure of a file in one pass: the root, its sections and their lines. Anything that the format does not
 * have is an error, since it would be lost at the next save. The parser's safety options stand here and nowhere else.
 */
public final class FreightReader {
    private static final int MOST_COMMENTS = 200_000;

    private final Source source;
    private final FileErrors faults;
    private final PieceReader text;
    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final LineReader lines;
    private final List<String> comments = new ArrayList<>();
    private int commentCount;
    private int version;
    private String namespace;
    private XMLStreamReader xml;

    private FreightReader(Source source) {
        this.source = source;
        faults = new FileErrors(source);
        text = new PieceReader(source.strictText());
        scenario.setHorizon(HorizonFactory.eINSTANCE.createHorizon());
        lines = new LineReader(scenario, faults);
    }

    /** The scenario, or all that is wrong with the file. */
    public static Scenario read(Source source) throws InputException {
        return new FreightReader(source).document();
    }

    static String attributeName(XMLStreamReader xml, int index) {
        String prefix = xml.getAttributePrefix(index);
        return prefix == null || prefix.isEmpty()
                ? xml.getAttributeLocalName(index)
                : prefix + ":" + xml.getAttributeLocalName(index);
    }

    private Scenario document() throws InputException {
        try {
            // Always the JDK's parser, whatever else is on the class path.
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            xml = factory.createXMLStreamReader(text);
            nextChild();
            root();
            nextChild();
            keepComments(scenario, Comments.END);
            lines.finish();
        } catch (XMLStreamException failure) {
            faults.add(
                    text.metDoctype()
                            ? SyntaxErrors.doctype(source)
                            : SyntaxErrors.of(source, failure, text.overflowed()));
        }
        if (!faults.isEmpty()) {
            throw faults.refusal();
        }
        FormatVersions.migrate(scenario, version);
        return scenario;
    }

    private void root() throws XMLStreamException, InputException {
        int root = source.nextTag();
        namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        for (int known = 1; known <= FormatVersions.CURRENT; known++) {
            version = namespace.equals(LineKind.NAMESPACE_STEM + known) ? known : version;
        }
        if (version == 0 && namespace.startsWith(LineKind.NAMESPACE_STEM)) {
            throw faults.stop(
                    root,
                    "The file has format version "
                            + Labels.brief(namespace.substring(LineKind.NAMESPACE_STEM.length()))
                            + ", and this release reads up to version " + FormatVersions.CURRENT
                            + ". Open it with a newer Haulberg.");
        } else if (version == 0 || !is(LineKind.ROOT)) {
            throw faults.stop(
                    root,
                    "This is not a .freight file: it must start with <" + LineKind.ROOT + " xmlns=\""
                            + LineKind.NAMESPACE_STEM + FormatVersions.CURRENT + "\">.");
        }
        refuseAttributes(root);
        keepComments(scenario, LineKind.ROOT);
        var seen = new HashSet<String>();
        while (nextChild()) {
            LineKind kind = childOfRoot();
            if (kind == null) {
                unknown(
                        LineKind.ROOT,
                        2,
                        "It holds "
                                + LineKind.ALL.stream()
                                        .map(FreightReader::nameInRoot)
                                        .collect(Collectors.joining(", "))
                                + ".");
            } else if (kind.section() != null) {
                section(kind);
            } else {
                int tag = line(kind);
                if (!seen.add(kind.element())) {
                    faults.add(tag, null, "There is already a <" + kind.element() + "> line. Delete one of the two.");
                }
            }
        }
        if (!seen.contains("horizon")) {
            faults.add(
                    root,
                    null,
                    "There is no horizon. Add a line such as"
                            + " <horizon start=\"0\" end=\"12\" step=\"1\" discount_rate=\"0.01\"/>.");
        }
    }

    private LineKind childOfRoot() {
        for (LineKind kind : LineKind.ALL) {
            if (is(nameInRoot(kind))) {
                return kind;
            }
        }
        return null;
    }

    private static String nameInRoot(LineKind kind) {
        return kind.section() == null ? kind.element() : kind.section();
    }

    private void section(LineKind kind) throws XMLStreamException, InputException {
        refuseAttributes(source.nextTag());
        keepComments(scenario, kind.section());
        while (nextChild()) {
            if (is(kind.element())) {
                line(kind);
            } else {
                unknown(kind.section(), 3, "It holds only <" + kind.element() + "> lines.");
            }
        }
    }

    private int line(LineKind kind) throws XMLStreamException, InputException {
        int tag = source.nextTag();
        EObject element = lines.read(kind, tag, xml, version);
        source.record(tag, kind, element);
        keepComments(element, kind.element());
        while (nextChild()) {
            unknown(kind.element(), kind.section() == null ? 3 : 4, "End its line with />.");
        }
        return tag;
    }

    /** Reports an element, which lies at the given depth, and passes over all that it holds. */
    private void unknown(String parent, int depth, String cure) throws XMLStreamException, InputException {
        faults.add(
                source.nextTag(),
                null,
                "<" + Labels.brief(xml.getLocalName()) + "> does not belong in <" + parent + ">. " + cure);
        faults.passOver(xml.getAttributeCount());
        int open = 1;
        while (open > 0) {
            int event = next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                open--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                int tag = source.nextTag();
                faults.passOver(1 + xml.getAttributeCount());
                if (Limits.XML_DEPTH.exceededBy(depth + open++)) {
                    throw faults.stop(tag, Limits.XML_DEPTH.refusal());
                }
            }
        }
    }

    /** Moves to the next start tag and gives true, or to the end of the element or file and gives false. */
    private boolean nextChild() throws XMLStreamException, InputException {
        boolean reported = false;
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            } else if (event == XMLStreamConstants.COMMENT) {
                comment();

            } else if (!xml.isWhiteSpace() && !reported) {
                reported = true;
                strayText();
            }
        }
    }

    private int next() throws XMLStreamException, InputException {
        if (faults.isHopeless()) {
            throw faults.stop(0, "The file has too many errors to be read to its end.");
        } else if (source.hasTooManyTags()) {
            throw faults.stop(0, "The file has more elements than any scenario within the limits.");
        }
        text.nextPiece();
        return xml.next();
    }

    private void comment() throws InputException {
        if (++commentCount > MOST_COMMENTS) {
            throw new InputException(source.name(), "", "There are more than 200,000 comments, which is the limit.");
        }
        comments.add(xml.getText());
    }

    /** The parser stands at the end of the text, so its start lies as many lines up as it has line ends. */
    private void strayText() {
        String stray = xml.hasText() ? xml.getText().stripLeading() : "<?" + xml.getPITarget() + "?>";
        long line = xml.getLocation().getLineNumber()
                - stray.chars().filter(c -> c == '\n').count();
        faults.add(Problem.error(
                source.name(),
                "line " + line,
                "The text " + IdDirectory.quoted(stray.strip())
                        + " stands outside any value. Delete it, or make it a comment: <!-- like this -->."));
    }

    private void keepComments(EObject element, String elementName) {
        if (!comments.isEmpty()) {
            Comments.keep(element, elementName, comments);
            comments.clear();
        }
    }

    private void refuseAttributes(int tag) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = attributeName(xml, i);
            faults.add(
                    tag,
                    name,
                    "<" + xml.getLocalName() + "> has no attribute " + IdDirectory.quoted(name) + ". Delete it.");
        }
    }

    private boolean is(String element) {
        return element.equals(xml.getLocalName()) && namespace.equals(xml.getNamespaceURI());
    }
}
