package org.haulberg.study.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haulberg.model.InputException;

/**
 * Reads typed values from a section, and refuses bad ones with their line.
 *
 * @param section what is read
 * @param file    the file's name for messages
 */
record SectionValues(Section section, String file) {
    /** Reads one item of a list. */
    interface Reader<T> {
        T read(SectionValues item) throws InputException;
    }

    SectionValues allow(String... keys) throws InputException {
        for (String key : section.keys()) {
            if (!List.of(keys).contains(key)) {
                throw refusal(key, "unknown key '" + key + "'; the keys here are " + String.join(", ", keys));
            }
        }
        return this;
    }

    String text(String key) throws InputException {
        if (section.isList(key) || section.isSection(key)) {
            throw refusal(
                    key, "'" + key + "' must be a word or a number; put it in quotes if it has brackets or colons");
        }
        return section.text(key);
    }

    <T> T required(String key, Function<String, T> parse) throws InputException {
        String text = text(key);
        if (text.isBlank()) {
            throw refusal(key, "'" + key + "' needs a value");
        }
        return make(key, () -> parse.apply(text));
    }

    <T> T optional(String key, Function<String, T> parse, T otherwise) throws InputException {
        return text(key).isBlank() ? otherwise : required(key, parse);
    }

    SectionValues inner(String key) throws InputException {
        if (!section.isSection(key)
                && (section.isList(key) || !section.text(key).isEmpty())) {
            throw refusal(key, "'" + key + "' must have keys of its own, indented on the lines below it");
        }
        return new SectionValues(section.isSection(key) ? section.section(key) : new Section(), file);
    }

    <T> List<T> list(String key, Reader<T> reader) throws InputException {
        if (!section.isList(key)
                && (section.isSection(key) || !section.text(key).isEmpty())) {
            throw refusal(key, "'" + key + "' must be a list: start each item with a dash");
        }
        List<T> items = new ArrayList<>();
        for (Section item : section.isList(key) ? section.list(key) : List.<Section>of()) {
            items.add(reader.read(new SectionValues(item, file)));
        }
        return items;
    }

    /** Calls a constructor that checks its arguments, and lays its refusal at the key's line. */
    <T> T make(String key, Supplier<T> constructor) throws InputException {
        try {
            return constructor.get();
        } catch (IllegalArgumentException refused) {
            throw refusal(key, refused.getMessage());
        }
    }

    InputException refusal(String key, String cause) {
        return new InputException(file, section.line(key) == 0 ? "" : "line " + section.line(key), cause);
    }
}
