package org.haulberg.study.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.study.design.ChangeKind.Field;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Decimals;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.PeriodRange;

/**
 * One change to a baseline.
 *
 * @param kind    what happens
 * @param target  the id or parameter that it happens to
 * @param details text by the keys of the kind's fields
 */
public record VariantChange(ChangeKind kind, String target, Map<String, String> details) {
    /** Refuses unknown, missing and unreadable details, and puts the rest in the kind's order. */
    public VariantChange {
        String name = Keywords.of(kind);
        List<String> keys = kind.fields().stream().map(Field::key).toList();
        for (String key : details.keySet()) {
            if (!keys.contains(key)) {
                throw new IllegalArgumentException(name + " does not take '" + key + "'"
                        + (keys.isEmpty() ? "" : "; it takes " + String.join(", ", keys)));
            }
        }
        check(name, kind.target(), target);
        Map<String, String> ordered = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            String text = details.getOrDefault(field.key(), "");
            if (field.required() || !text.isEmpty()) {
                check(field.key(), field.type(), text);
                ordered.put(field.key(), text);
            }
        }
        details = Collections.unmodifiableMap(ordered);
    }

    /** A detail that is a number, or the default if it was left out. */
    public double number(String key, double otherwise) {
        return details.containsKey(key) ? Decimals.parse(details.get(key)) : otherwise;
    }

    /** Whether a detail says yes. */
    public boolean yes(String key) {
        return List.of("yes", "true").contains(details.getOrDefault(key, "no"));
    }

    /** The change in words. */
    @Override
    public String toString() {
        return switch (kind) {
            case SCALE -> Adjustment.FACTOR.describe(Parameter.parse(target), number("factor", 1));
            case SET -> Adjustment.VALUE.describe(Parameter.parse(target), number("value", 0));
            case SHIFT -> Adjustment.AMOUNT.describe(Parameter.parse(target), number("amount", 0));
            default ->
                kind.label() + ": " + target
                        + (details.isEmpty()
                                ? ""
                                : " ("
                                        + String.join(
                                                ", ",
                                                details.entrySet().stream()
                                                        .map(each ->
                                                                each.getKey().replace('_', ' ') + " " + each.getValue())
                                                        .toList())
                                        + ")");
        };
    }

    String recipe() {
        return kind + "\0" + target + "\0" + details;
    }

    private static void check(String key, Type type, String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("'" + key + "' needs a value");
        }
        if (type == Type.PARAMETER) {
            Parameter.parse(text);
        } else if (type == Type.NUMBER) {
            Decimals.parse(text);
        } else if (type == Type.PERIODS) {
            PeriodRange.parse(text);
        } else if (type == Type.YES_OR_NO
                && !List.of("yes", "no", "true", "false").contains(text)) {
            throw new IllegalArgumentException("'" + key + "' must be yes or no, not '" + text + "'");
        }
    }
}
