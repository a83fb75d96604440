package org.haulberg.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.diff.Change.Kind;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.scenario.Scenario;

/**
 * Finds what differs between two scenarios. Elements are matched by the users' ids, so the order of rows and the form
 * of the file make no difference. It walks the metamodel, so a new feature is compared without new code.
 */
public final class ScenarioDiff {
    private final Identities identities;
    private final List<Change> changes = new ArrayList<>();

    private ScenarioDiff(Identities identities) {
        this.identities = identities;
    }

    /** The changes, table by table in the order of the ids. Null stands for a scenario that does not exist. */
    public static List<Change> between(Scenario before, Scenario after) {
        var diff = new ScenarioDiff(Identities.of(before, after));
        if (before != null || after != null) {
            diff.compare(before, after);
        }
        return List.copyOf(diff.changes);
    }

    /** Counts the changes in words, such as {@code 3 changes: 1 added, 2 changed}. */
    public static String summary(List<Change> changes) {
        if (changes.isEmpty()) {
            return "No differences";
        }
        var counts = new StringJoiner(", ", changes.size() + (changes.size() == 1 ? " change: " : " changes: "), "");
        for (Kind kind : Kind.values()) {
            long count =
                    changes.stream().filter(change -> change.kind() == kind).count();
            if (count > 0) {
                counts.add(count + " " + kind.name().toLowerCase(Locale.ROOT));
            }
        }
        return counts.toString();
    }

    private void compare(EObject before, EObject after) {
        if (before == null) {
            changes.add(new Change(Kind.ADDED, after, "", "", Values.all(after), ""));
        } else if (after == null) {
            changes.add(new Change(Kind.REMOVED, before, "", Values.all(before), "", ""));
        } else {
            compareValues(before, after);
        }
        for (EReference table : (before == null ? after : before).eClass().getEAllContainments()) {
            compareRows(rows(before, table), rows(after, table));
        }
    }

    private void compareValues(EObject before, EObject after) {
        if (identities.isRenamed(before)) {
            changes.add(new Change(Kind.RENAMED, after, "id", Values.id(before), Values.id(after), ""));
        }
        for (EStructuralFeature feature : Values.features(after.eClass())) {
            if (!identities.sameValue(before, after, feature)) {
                changes.add(new Change(
                        Kind.CHANGED,
                        after,
                        Values.name(feature),
                        Values.text(before, feature),
                        Values.text(after, feature),
                        Values.relative(before, after, feature)));
            }
        }
    }

    /** Rows of one key, which only an invalid scenario repeats, are paired in their order. */
    private void compareRows(List<EObject> before, List<EObject> after) {
        record Sides(Deque<EObject> before, Deque<EObject> after) {
            Sides(List<String> key) {
                this(new ArrayDeque<>(1), new ArrayDeque<>(1));
            }
        }
        Map<List<String>, Sides> byKey = new TreeMap<>(ScenarioOrder::compare);
        for (EObject row : before) {
            byKey.computeIfAbsent(identities.key(row), Sides::new).before().add(row);
        }
        for (EObject row : after) {
            byKey.computeIfAbsent(identities.key(row), Sides::new).after().add(row);
        }
        for (Sides sides : byKey.values()) {
            while (!sides.before().isEmpty() || !sides.after().isEmpty()) {
                compare(sides.before().poll(), sides.after().poll());
            }
        }
    }

    private static List<EObject> rows(EObject owner, EReference table) {
        Object value = owner == null ? null : owner.eGet(table);
        if (value instanceof List<?> many) {
            return many.stream().map(EObject.class::cast).toList();
        }
        return value == null ? List.of() : List.of((EObject) value);
    }
}
