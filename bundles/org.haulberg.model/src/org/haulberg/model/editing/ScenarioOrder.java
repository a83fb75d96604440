package org.haulberg.model.editing;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;

/** The order of elements in a file: by their keys. It does not depend on the order in which they were added. */
public final class ScenarioOrder {
    /** An element with its key, worked out once for sorting. */
    private record Keyed<T>(T element, List<String> key) {}

    private ScenarioOrder() {}

    /**
     * What tells an element from the others of its class: its id; for a row, the ids and the period that it applies to;
     * for a route, its stops. Empty for the scenario, the network and the horizon.
     */
    public static List<String> key(EObject element) {
        if (element instanceof Route route) {
            return route.getStops().stream().map(Ids::of).toList();
        }
        List<ScenarioColumn> columns = ScenarioTable.of(element.eClass()).keys();
        String[] key = new String[columns.size()];
        for (int i = 0; i < key.length; i++) {
            key[i] = FeatureText.of(element, columns.get(i).feature());
        }
        return List.of(key);
    }

    /** A copy of the elements, which are of one class, in the order of their keys. */
    public static <T extends EObject> List<T> sorted(Collection<T> elements) {
        return elements.stream()
                .map(element -> new Keyed<>(element, key(element)))
                .sorted((a, b) -> compare(a.key(), b.key()))
                .map(Keyed::element)
                .toList();
    }

    /** Puts every list of the scenario in the order it would have after saving and reading. */
    public static void sort(Scenario scenario) {
        sort(scenario.getCarriers());
        sort(scenario.getPlants());
        sort(scenario.getMarkets());
        sort(scenario.getLaneCosts());
        sort(scenario.getSourcingShares());
        sort(scenario.getNetwork().getNodes());
        sort(scenario.getNetwork().getArcs());
        sort(scenario.getNetwork().getRoutes());
        for (Carrier carrier : scenario.getCarriers()) {
            sort(carrier.getRivalries());
            sort(carrier.getTariffs());
            sort(carrier.getPeriods());
        }
        scenario.getPlants().forEach(plant -> sort(plant.getPeriods()));
        scenario.getMarkets().forEach(market -> sort(market.getPeriods()));
    }

    private static <T extends EObject> void sort(List<T> elements) {
        List<T> sorted = sorted(elements);
        if (!sorted.equals(elements)) {
            elements.clear();
            elements.addAll(sorted);
        }
    }

    /** Compares two {@link #key keys} of one class. */
    public static int compare(List<String> a, List<String> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            if (!a.get(i).equals(b.get(i))) {
                return Ids.ORDER.compare(a.get(i), b.get(i));
            }
        }
        return a.size() - b.size();
    }
}
