package org.haulberg.study.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/**
 * Reads typed values from a section. A bad one is noted with its line and reading goes on, so that {@link #make} can
 * refuse the section with all its problems.
 *
 * @param section  what is read
 * @param file     the file's name for messages
 * @param problems those found so far
 */
record SectionValues(Section section, String file, List<Problem> problems) {
    /** Reads one item of a list. */
    interface Reader<T> {
        T read(SectionValues item) throws InputException;
    }

    SectionValues(Section section, String file) {
        this(section, file, new ArrayList<>());
    }

    SectionValues allow(String... keys) {
        for (String key : section.keys()) {
            if (!List.of(keys).contains(key)) {
                note(key, "unknown key '" + key + "'; the keys here are " + String.join(", ", keys));
            }
        }
        return this;
    }

    String text(String key) {
        if (isNested(key)) {
            note(key, "'" + key + "' must be a word or a number; put it in quotes if it has brackets or colons");
        }
        return section.text(key);
    }

    /** Null after a problem. */
    <T> T required(String key, Function<String, T> parse) {
        if (section.text(key).isBlank() && !isNested(key)) {
            note(key, "'" + key + "' needs a value");
        }
        return optional(key, parse, null);
    }

    <T> T optional(String key, Function<String, T> parse, T otherwise) {
        String text = text(key);
        try {
            return text.isBlank() ? otherwise : parse.apply(text);
        } catch (IllegalArgumentException refused) {
            note(key, refused.getMessage());
            return otherwise;
        }
    }

    /** The key's section, whose problems are this one's. */
    SectionValues inner(String key) {
        if (!section.isSection(key)
                && (section.isList(key) || !section.text(key).isEmpty())) {
            note(key, "'" + key + "' must have keys of its own, indented on the lines below it");
        }
        return new SectionValues(section.isSection(key) ? section.section(key) : new Section(), file, problems);
    }

    <T> List<T> list(String key, Reader<T> reader) {
        if (!section.isList(key)
                && (section.isSection(key) || !section.text(key).isEmpty())) {
            note(key, "'" + key + "' must be a list: start each item with a dash");
        }
        List<T> items = new ArrayList<>();
        for (Section item : section.isList(key) ? section.list(key) : List.<Section>of()) {
            try {
                items.add(reader.read(new SectionValues(item, file)));
            } catch (InputException refused) {
                problems.addAll(refused.problems());
            }
        }
        return items;
    }

    /** Refuses a section with problems. Otherwise calls a constructor that checks its arguments, for the key's line. */
    <T> T make(String key, Supplier<T> constructor) throws InputException {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        try {
            return constructor.get();
        } catch (IllegalArgumentException refused) {
            throw refusal(key, refused.getMessage());
        }
    }

    /** This problem, after any others. */
    InputException refusal(String key, String cause) {
        note(key, cause);
        return new InputException(problems);
    }

    private void note(String key, String cause) {
        problems.addAll(
                new InputException(file, section.line(key) == 0 ? "" : "line " + section.line(key), cause).problems());
    }

    private boolean isNested(String key) {
        return section.isList(key) || section.isSection(key);
    }
}
