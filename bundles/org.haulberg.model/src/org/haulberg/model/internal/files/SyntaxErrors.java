package org.haulberg.model.internal.files;

import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.haulberg.model.Problem;
import org.haulberg.model.text.Labels;

/** Says why a file is not well-formed XML, in the terms of what most often happened to it. */
final class SyntaxErrors {
    private static final int MOST_CONFLICTS = 100;

    private SyntaxErrors() {}

    /** One problem for each conflict that git left in the file, or for the first marker left of a half-mended one. */
    static List<Problem> conflicts(Source source) {
        var conflicts = new ArrayList<Problem>();
        String text = source.text();
        int line = 1;
        int at = 0;
        do {
            boolean leftOver = text.startsWith("=======", at) || text.startsWith(">>>>>>>", at);
            if (text.startsWith("<<<<<<<", at) || leftOver && conflicts.isEmpty()) {
                conflicts.add(Problem.error(
                        source.name(),
                        TagPositions.describe(line, 1),
                        "A merge left conflict markers here. In a text editor, keep the right lines and delete"
                                + " those that start with <<<<<<<, ======= and >>>>>>>."));
            }
            at = text.indexOf('\n', at) + 1;
            line++;
        } while (at > 0 && conflicts.size() < MOST_CONFLICTS);
        return conflicts;
    }

    static Problem of(Source source, XMLStreamException failure, boolean overflowed) {
        String text = source.text();
        if (text.isBlank()) {
            return Problem.error(source.name(), "", "The file is empty.");
        } else if (!text.startsWith("<") && !text.stripLeading().startsWith("<")) {
            return Problem.error(
                    source.name(),
                    TagPositions.describe(1, 1),
                    "This is not a .freight file: it does not start as XML does.");
        } else if (isCausedByEncoding(failure)) {
            return Problem.error(
                    source.name(),
                    TagPositions.of(text, text.indexOf('\uFFFD')),
                    "The text is not valid " + source.charset().name() + " here. Save the file as UTF-8.");
        }
        String place = failure.getLocation() == null || failure.getLocation().getLineNumber() < 1
                ? ""
                : TagPositions.describe(
                        failure.getLocation().getLineNumber(),
                        failure.getLocation().getColumnNumber());
        if (overflowed) {
            return Problem.error(
                    source.name(),
                    place,
                    String.format(
                            Locale.ROOT,
                            "An element, comment or text is longer than %,d characters, which is the limit.",
                            PieceReader.LONGEST));
        }
        String message = String.valueOf(failure.getMessage());
        String detail = message.substring(message.indexOf('\n') + 1)
                .replaceFirst("^Message: ", "")
                .strip();
        if (detail.startsWith("http://www.w3.org/")) {
            // For faults in names the parser has no sentence, only a key such as "...#AttributeNotUnique?node&id".
            detail = detail.contains("NotUnique") ? "An attribute is given twice." : "A name has an unknown prefix.";
        }
        return Problem.error(
                source.name(), place, "The XML is damaged: " + (detail.length() > 300 ? Labels.brief(detail) : detail));
    }

    static Problem doctype(Source source) {
        return Problem.error(
                source.name(),
                TagPositions.of(source.text(), source.text().indexOf(PieceReader.DOCTYPE)),
                "A .freight file may have no DOCTYPE or entities. Delete the declaration.");
    }

    private static boolean isCausedByEncoding(XMLStreamException failure) {
        return failure.getNestedException() instanceof CharacterCodingException;
    }
}
