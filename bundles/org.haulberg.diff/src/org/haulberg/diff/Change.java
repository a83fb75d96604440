package org.haulberg.diff;

import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.text.Labels;

/**
 * One difference between two scenarios.
 *
 * @param kind what happened
 * @param element the element in the later scenario, or in the earlier one if it was removed
 * @param property what changed, such as {@code closing stock}; empty for an added or removed element
 * @param before the earlier value, or all values of a removed element
 * @param after the later value, or all values of an added element
 * @param relative the change of a number, such as {@code +50%}, or empty
 */
public record Change(Kind kind, EObject element, String property, String before, String after, String relative) {
    /** What can happen to an element. */
    public enum Kind {
        ADDED,
        REMOVED,
        RENAMED,
        CHANGED
    }

    /** The element in words, such as {@code Market 7 in period 3}. */
    public String subject() {
        return Labels.title(element);
    }

    /** The change as a sentence on one line. */
    public String sentence() {
        return subject()
                + switch (kind) {
                    case ADDED -> " added" + listed(after);
                    case REMOVED -> " removed" + listed(before);
                    case RENAMED -> " renamed from " + before;
                    case CHANGED ->
                        ": " + property + " from " + before + " to " + after
                                + (relative.isEmpty() ? "" : " (" + relative + ")");
                };
    }

    private static String listed(String values) {
        return values.isEmpty() ? "" : ": " + values;
    }
}
