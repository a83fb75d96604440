package org.haulberg.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/**
 * Decides which elements of two scenarios are the same. A node, arc or carrier counts as renamed when its id is gone
 * and exactly one new id has all its values; what refers to it is then unchanged.
 */
final class Identities {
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
        EObject named = element instanceof Plant plant
                ? plant.getNode()
                : element instanceof Market market ? market.getNode() : element;
        return newIds.getOrDefault(named, Ids.of(element));
    }

    private List<Object> values(EObject element) {
        return Values.features(element.eClass()).stream()
                .map(feature -> value(element, feature))
                .toList();
    }

    private void findRenames(Scenario before, Scenario after) {
        // Nodes have few values of their own, so the arcs and lanes that meet at them are part of the evidence.
        Map<Node, Set<String>> ends = new HashMap<>();
        for (Scenario scenario : List.of(before, after)) {
            for (LaneCost row : scenario.getLaneCosts()) {
                if (row.getPlant() != null && row.getMarket() != null) {
                    // Without the carrier's id, which may have changed too.
                    double cost = row.getCost();
                    ends.computeIfAbsent(row.getPlant().getNode(), node -> new HashSet<>())
                            .add("lane from " + cost);
                    ends.computeIfAbsent(row.getMarket().getNode(), node -> new HashSet<>())
                            .add("lane to " + cost);
                }
            }
            for (Arc arc : scenario.getNetwork().getArcs()) {
                ends.computeIfAbsent(arc.getFrom(), node -> new HashSet<>()).add("from " + arc.getId());
                ends.computeIfAbsent(arc.getTo(), node -> new HashSet<>()).add("to " + arc.getId());
            }
        }
        // A node with neither arcs, lanes nor a place has no evidence: it equals only itself.
        pair(
                before.getNetwork().getNodes(),
                after.getNetwork().getNodes(),
                node -> ends.containsKey(node) || node.isSetX() || node.isSetLatitude()
                        ? List.of(values(node), ends.getOrDefault(node, Set.of()))
                        : node);
        pair(before.getNetwork().getArcs(), after.getNetwork().getArcs(), this::values);
        // Under the tender rule a carrier may have no value of its own, so its listed lanes are part of the evidence.
        Map<Carrier, Set<List<Object>>> lanes = new HashMap<>();
        for (Scenario scenario : List.of(before, after)) {
            for (LaneCost row : scenario.getLaneCosts()) {
                lanes.computeIfAbsent(row.getCarrier(), carrier -> new HashSet<>())
                        .add(List.of(id(row.getPlant()), id(row.getMarket()), values(row)));
            }
        }
        pair(
                before.getCarriers(),
                after.getCarriers(),
                carrier -> List.of(values(carrier), lanes.getOrDefault(carrier, Set.of())));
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
