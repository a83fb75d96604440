package org.haulberg.study.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A study file, or a part of one, as it was written: keys with text, a section or a list of sections, and the comments
 * before them. Unlike a {@code Study} it may be incomplete or wrong, so a form can edit it key by key.
 */
public final class Section {
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Map<String, List<Section>> lists = new HashMap<>();
    private final Map<String, Source> sources = new LinkedHashMap<>();

    /** Where a key stood (line 0 if it is new), and the comments that came before it. */
    record Source(int line, List<String> comments) {}

    /** The keys, in order. */
    public List<String> keys() {
        return List.copyOf(sources.keySet());
    }

    /** Whether the key is there. */
    public boolean has(String key) {
        return sources.containsKey(key);
    }

    /** The key's text; empty if it has none. */
    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    /** Gives the key this text. */
    public Section put(String key, String text) {
        claim(key);
        texts.put(key, text);
        return this;
    }

    /** Gives the key this text, or removes the key if the text is empty. */
    public Section set(String key, String text) {
        return text.isEmpty() ? remove(key) : put(key, text);
    }

    /** Removes the key. */
    public Section remove(String key) {
        claim(key);
        sources.remove(key);
        return this;
    }

    /** The key's section, which is made if need be. */
    public Section section(String key) {
        if (!sections.containsKey(key)) {
            claim(key);
            sections.put(key, new Section());
        }
        return sections.get(key);
    }

    /** The key's list, which is made if need be and can be changed. */
    public List<Section> list(String key) {
        if (!lists.containsKey(key)) {
            claim(key);
            lists.put(key, new ArrayList<>());
        }
        return lists.get(key);
    }

    /** The key's texts here and in all sections below, in order. */
    public List<String> allTexts(String key) {
        List<String> found = new ArrayList<>();
        for (String each : keys()) {
            if (each.equals(key) && texts.containsKey(key)) {
                found.add(text(key));
            }
            (isSection(each) ? List.of(sections.get(each)) : lists.getOrDefault(each, List.of()))
                    .forEach(inner -> found.addAll(inner.allTexts(key)));
        }
        return found;
    }

    boolean isSection(String key) {
        return sections.containsKey(key);
    }

    boolean isList(String key) {
        return lists.containsKey(key);
    }

    Source source(String key) {
        return sources.get(key);
    }

    void place(String key, Source source) {
        sources.put(key, source);
    }

    /** The line of the key, or else of the first key; 0 if not known. */
    int line(String key) {
        return has(key)
                ? source(key).line()
                : sources.values().stream().mapToInt(Source::line).findFirst().orElse(0);
    }

    private void claim(String key) {
        texts.remove(key);
        sections.remove(key);
        lists.remove(key);
        sources.putIfAbsent(key, new Source(0, new ArrayList<>()));
    }
}
