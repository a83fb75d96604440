package org.haulberg.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/**
 * Decides which elements of two scenarios are the same. A node, arc or carrier counts as renamed when its id is gone
 * and exactly one new id has all its values; what refers to it is then unchanged.
 */
final class Identities {
    /** Orders keys part by part, as the file orders ids. */
    static final Comparator<List<String>> ORDER = (a, b) -> {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = Ids.ORDER.compare(a.get(i), b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return a.size() - b.size();
    };

    private final Map<EObject, String> newIds = new HashMap<>();

    private Identities() {}

    static Identities of(Scenario before, Scenario after) {
        var identities = new Identities();
        if (before != null && after != null) {
            identities.findRenames(before, after);
        }
        return identities;
    }

    boolean isRenamed(EObject earlier) {
        return newIds.containsKey(earlier);
    }

    /** What tells an element from its siblings, in the ids of the later scenario. */
    List<String> key(EObject element) {
        List<String> key = new ArrayList<>();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (Values.isKey(feature)) {
                Object value = value(element, feature);
                if (value instanceof List<?> stops) {
                    stops.forEach(stop -> key.add(id((EObject) stop)));
                } else {
                    key.add(newIds.getOrDefault(element, value.toString()));
                }
            }
        }
        return key;
    }

    boolean sameValue(EObject before, EObject after, EStructuralFeature feature) {
        return value(before, feature).equals(value(after, feature));
    }

    /** A value in a form that can be compared across scenarios. */
    private Object value(EObject element, EStructuralFeature feature) {
        Object value = Values.get(element, feature);
        if (value instanceof Double number) {
            return number + 0.0; // Minus zero is zero.
        }
        return value instanceof EObject target ? id(target) : value == null ? "" : value;
    }

    private String id(EObject element) {
        return newIds.getOrDefault(element, Ids.of(element));
    }

    private List<Object> values(EObject element) {
        return Values.features(element.eClass()).stream()
                .map(feature -> value(element, feature))
                .toList();
    }

    private void findRenames(Scenario before, Scenario after) {
        // Nodes have few values of their own, so the arcs that meet at them are part of the evidence.
        Map<Node, Set<String>> ends = new HashMap<>();
        for (Scenario scenario : List.of(before, after)) {
            for (Arc arc : scenario.getNetwork().getArcs()) {
                ends.computeIfAbsent(arc.getFrom(), node -> new HashSet<>()).add("from " + arc.getId());
                ends.computeIfAbsent(arc.getTo(), node -> new HashSet<>()).add("to " + arc.getId());
            }
        }
        // A node with neither arcs nor a place has no evidence: it equals only itself.
        pair(
                before.getNetwork().getNodes(),
                after.getNetwork().getNodes(),
                node -> ends.containsKey(node) || node.isSetX()
                        ? List.of(values(node), ends.getOrDefault(node, Set.of()))
                        : node);
        pair(before.getNetwork().getArcs(), after.getNetwork().getArcs(), this::values);
        pair(before.getCarriers(), after.getCarriers(), this::values);
    }

    private <T extends EObject> void pair(List<T> before, List<T> after, Function<T, Object> evidence) {
        Map<Object, List<T>> come = onlyIn(after, before, evidence);
        onlyIn(before, after, evidence).forEach((values, gone) -> {
            if (gone.size() == 1 && come.getOrDefault(values, List.of()).size() == 1) {
                newIds.put(gone.get(0), Ids.of(come.get(values).get(0)));
            }
        });
    }

    private static <T extends EObject> Map<Object, List<T>> onlyIn(
            List<T> these, List<T> others, Function<T, Object> evidence) {
        Set<String> known = others.stream().map(Ids::of).collect(Collectors.toSet());
        return these.stream()
                .filter(element -> !known.contains(Ids.of(element)))
                .collect(Collectors.groupingBy(evidence));
    }
}
