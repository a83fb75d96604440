package org.haulberg.study.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.haulberg.model.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** Reads YAML into sections. Every value stays text, so an id such as {@code 007} or {@code no} is never converted. */
final class SectionParser {
    private static final int DEEPEST = 6;
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("[ -]*([a-z_]+:)?\\u00a0");

    private final String file;
    private final Parser events;
    private final SortedMap<Integer, String> comments = new TreeMap<>();

    private SectionParser(String text, String file) {
        this.file = file;
        LoadSettings plain = LoadSettings.builder().build();
        events = new ParserImpl(plain, new StreamReader(plain, text));
        LoadSettings commented = LoadSettings.builder().setParseComments(true).build();
        for (var tokens = new ScannerImpl(commented, new StreamReader(commented, text)); tokens.hasNext(); ) {
            if (tokens.next() instanceof CommentToken comment
                    && !comment.getValue().isBlank()) {
                comments.put(line(comment.getStartMark()), comment.getValue().stripTrailing());
            }
        }
    }

    static Section parse(String text, String file) throws InputException {
        if (!text.contains(Keys.VERSION)) {
            throw new InputException(file, "", StudyReader.NOT_A_STUDY);
        }
        List<String> lines = text.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            if (NO_BREAK_SPACE.matcher(lines.get(line)).lookingAt()) {
                throw new InputException(
                        file,
                        "line " + (line + 1),
                        "this has a no-break space where YAML needs a plain one; retype it");
            }
            if (lines.get(line).startsWith("<<<<<<<")) {
                throw new InputException(
                        file, "line " + (line + 1), "a merge left conflict markers here; resolve them");
            }
        }
        try {
            return new SectionParser(text, file).document();
        } catch (MarkedYamlEngineException malformed) {
            throw new InputException(
                    file,
                    "line " + line(malformed.getProblemMark()),
                    "this is not valid YAML: " + malformed.getProblem());
        } catch (YamlEngineException unreadable) {
            throw new InputException(file, "", "this is not a study file: " + unreadable.getMessage());
        }
    }

    private Section document() throws InputException {
        events.next();
        if (!skip(Event.ID.DocumentStart) || !skip(Event.ID.MappingStart)) {
            throw new InputException(file, "", StudyReader.NOT_A_STUDY);
        }
        var root = new Section();
        fill(root, 0);
        events.next();
        if (!skip(Event.ID.StreamEnd)) {
            throw refusal("a file holds only one study");
        }
        if (!root.keys().isEmpty()) {
            root.source(root.keys().get(0)).comments().addAll(comments.values());
        }
        return root;
    }

    private void fill(Section section, int depth) throws InputException {
        if (depth > DEEPEST) {
            throw refusal("this is nested more deeply than any study");
        }
        while (!skip(Event.ID.MappingEnd)) {
            Section.Source source = source();
            String key = scalar();
            if (section.has(key)) {
                throw new InputException(file, "line " + source.line(), "'" + key + "' is given twice");
            }
            section.place(key, source);
            if (skip(Event.ID.MappingStart)) {
                fill(section.section(key), depth + 1);
            } else if (skip(Event.ID.SequenceStart)) {
                sequence(section, key, depth);
            } else {
                section.put(key, scalar());
            }
        }
    }

    /** A sweep's numbers become one text; in other lists, a bare text is short for {@code parameter: TEXT}. */
    private void sequence(Section section, String key, int depth) throws InputException {
        if (key.equals(Keys.STEPS)) {
            List<String> numbers = new ArrayList<>();
            while (!skip(Event.ID.SequenceEnd)) {
                numbers.add(scalar());
            }
            section.put(key, String.join(", ", numbers));
            return;
        }
        List<Section> items = section.list(key);
        while (!skip(Event.ID.SequenceEnd)) {
            var item = new Section();
            items.add(item);
            if (skip(Event.ID.MappingStart)) {
                fill(item, depth + 1);
            } else {
                item.place(Keys.PARAMETER, source());
                item.put(Keys.PARAMETER, scalar());
            }
        }
    }

    /** The line that comes next, with the comments up to its end. */
    private Section.Source source() {
        int line = line(events.peekEvent().getStartMark());
        SortedMap<Integer, String> before = comments.headMap(line + 1);
        var source = new Section.Source(line, new ArrayList<>(before.values()));
        before.clear();
        return source;
    }

    private String scalar() throws InputException {
        if (!(events.peekEvent() instanceof ScalarEvent scalar)) {
            throw refusal(
                    events.checkEvent(Event.ID.Alias)
                            ? "text that starts with * needs quotes"
                            : "expected a word or a number here");
        }
        events.next();
        return scalar.getValue();
    }

    private boolean skip(Event.ID expected) {
        boolean found = events.checkEvent(expected);
        if (found) {
            events.next();
        }
        return found;
    }

    private InputException refusal(String cause) {
        return new InputException(file, "line " + line(events.peekEvent().getStartMark()), cause);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }
}
