package org.haulberg.model.internal.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;

/**
 * Reads what git hands a merge driver as the common ancestor. Where two branches have several, git first merges those,
 * and passes the outcome on with its conflict markers. Each side of the markers is then a reading of the ancestor.
 */
public final class Ancestor {
    private static final int MARKER_LENGTH = 7;

    /** The part of the text that a line is in. */
    private enum Part {
        COMMON,
        FIRST,
        OLDER,
        SECOND
    }

    private Ancestor() {}

    /** One reading, or two; no reading if the file is empty, as both sides added it; absent if it cannot be read. */
    public static Optional<List<Scenario>> readings(byte[] file) {
        if (file.length == 0) {
            return Optional.of(List.of());
        }
        try {
            return Optional.of(List.of(FreightReader.read(Source.of(file, ""))));
        } catch (InputException perhapsMarked) {
            return sides(new String(file, StandardCharsets.ISO_8859_1));
        }
    }

    private static Optional<List<Scenario>> sides(String text) {
        var first = new StringBuilder();
        var second = new StringBuilder();
        Part part = Part.COMMON;
        for (String line : text.split("(?<=\n)")) {
            if (isMarker(line, "<") && part != Part.COMMON) {
                return Optional.empty();
            } else if (isMarker(line, "<")) {
                part = Part.FIRST;
            } else if (isMarker(line, "|") && part == Part.FIRST) {
                part = Part.OLDER;
            } else if (isMarker(line, "=") && part != Part.COMMON) {
                part = Part.SECOND;
            } else if (isMarker(line, ">")) {
                part = Part.COMMON;
            } else {
                first.append(part == Part.COMMON || part == Part.FIRST ? line : "");
                second.append(part == Part.COMMON || part == Part.SECOND ? line : "");
            }
        }
        try {
            return Optional.of(List.of(read(first), read(second)));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean isMarker(String line, String sign) {
        return line.startsWith(sign.repeat(MARKER_LENGTH));
    }

    private static Scenario read(StringBuilder bytes) throws InputException {
        return FreightReader.read(Source.of(bytes.toString().getBytes(StandardCharsets.ISO_8859_1), ""));
    }
}
