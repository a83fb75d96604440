package org.haulberg.model.internal.files;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.scenario.Scenario;

/**
 * The bytes of a file, and the places in it. While reading, a place is only the number of a start tag; lines and columns
 * are worked out when a problem needs them, so a sound file pays nothing for them.
 */
public final class Source {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final int DECLARATION_BYTES = 100;
    private static final int EXACT_BYTES = 32 << 20;
    /** More than the limits allow a sound file. */
    private static final int MOST_TAGS = 2_000_000;

    private final String name;
    private final byte[] bytes;
    private final Charset charset;
    private final int start;
    /** For each start tag, the element read from it, or null. */
    private final List<EObject> elements = new ArrayList<>();

    /** The scenario's own values stand on several lines: the tag of each, by its name. */
    private final Map<String, Integer> scenarioTags = new HashMap<>();

    private Map<EObject, Integer> tags;
    private TagPositions places;
    private String text;

    private Source(String name, byte[] bytes, Charset charset, int start) {
        this.name = name;
        this.bytes = bytes;
        this.charset = charset;
        this.start = start;
    }

    /** Takes UTF-8, UTF-16 with a byte-order mark, or the encoding that the XML declaration names. */
    public static Source of(byte[] bytes, String name) throws InputException {
        String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return new Source(name, bytes, StandardCharsets.UTF_8, 3);
        } else if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return new Source(name, bytes, StandardCharsets.UTF_16, 0);
        } else if (head.contains("\"UTF-8\"")) {
            return new Source(name, bytes, StandardCharsets.UTF_8, 0);
        }
        Matcher declared = DECLARED.matcher(head);
        try {
            // A declaration that reads as single bytes is not in UTF-16, whatever it says.
            boolean other = declared.lookingAt()
                    && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF");
            return new Source(name, bytes, other ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8, 0);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    name, "line 1", "The encoding " + declared.group(1) + " is not known. Save the file as UTF-8.");
        }
    }

    /** The file as the user named it. */
    public String name() {
        return name;
    }

    /** The place of an element's feature, or of the element if the feature is null or not written; empty if neither. */
    public synchronized String placeOf(EObject element, EStructuralFeature feature) {
        if (tags == null) {
            tags = new IdentityHashMap<>();
            for (int tag = 0; tag < elements.size(); tag++) {
                tags.putIfAbsent(elements.get(tag), tag);
            }
        }
        Optional<ScenarioColumn> column = ScenarioColumn.of(feature);
        Integer tag = element instanceof Scenario
                ? scenarioTags.get(column.map(ScenarioColumn::lineName).orElse(null))
                : tags.get(element);
        return tag == null
                ? ""
                : places().of(tag, column.map(ScenarioColumn::attributeName).orElse(null));
    }

    /** Counts a start tag, and gives its number. */
    int nextTag() {
        elements.add(null);
        return elements.size() - 1;
    }

    boolean hasTooManyTags() {
        return elements.size() > MOST_TAGS;
    }

    void record(int tag, LineKind kind, EObject element) {
        if (element instanceof Scenario) {
            scenarioTags.put(kind.element(), tag);
        }
        elements.set(tag, element);
    }

    /** The text, failing at the first byte that the encoding does not allow. */
    Reader strictText() {
        return new InputStreamReader(stream(), charset.newDecoder());
    }

    /** The text, with U+FFFD for bytes that the encoding does not allow. For error reports only: it is a second copy. */
    String text() {
        if (text == null) {
            // One byte a character keeps the copy of a huge file small, at the price of columns counted in bytes.
            boolean huge = bytes.length > EXACT_BYTES && charset == StandardCharsets.UTF_8;
            text = new String(bytes, start, bytes.length - start, huge ? StandardCharsets.ISO_8859_1 : charset);
        }
        return text;
    }

    Charset charset() {
        return charset;
    }

    TagPositions places() {
        if (places == null) {
            places = new TagPositions(text(), elements.size());
        }
        return places;
    }

    private InputStream stream() {
        return new ByteArrayInputStream(bytes, start, bytes.length - start);
    }
}
