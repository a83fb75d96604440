package org.haulberg.study.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/**
 * The elements of one kind in a scenario, found by id.
 *
 * @param <T>  their class
 * @param noun what the user calls one
 * @param all  the scenario's own list
 * @param id   gives an element's id
 */
public record ElementLookup<T>(String noun, List<T> all, Function<T, String> id) {
    private static final int MOST_LISTED = 12;

    /** The markets, by their nodes' ids. */
    public static ElementLookup<Market> markets(Scenario scenario) {
        return new ElementLookup<>(
                "market", scenario.getMarkets(), market -> market.getNode().getId());
    }

    /** The plants, by their nodes' ids. */
    public static ElementLookup<Plant> plants(Scenario scenario) {
        return new ElementLookup<>(
                "plant", scenario.getPlants(), plant -> plant.getNode().getId());
    }

    /** The carriers. */
    public static ElementLookup<Carrier> carriers(Scenario scenario) {
        return new ElementLookup<>("carrier", scenario.getCarriers(), Carrier::getId);
    }

    /** The arcs. */
    public static ElementLookup<Arc> arcs(Scenario scenario) {
        return new ElementLookup<>("arc", scenario.getNetwork().getArcs(), Arc::getId);
    }

    /** The nodes. */
    public static ElementLookup<Node> nodes(Scenario scenario) {
        return new ElementLookup<>("node", scenario.getNetwork().getNodes(), Node::getId);
    }

    /** The rows of a table whose rows have ids, in a copy of the scenario's list. */
    public static ElementLookup<EObject> of(ScenarioTable table, Scenario scenario) {
        return new ElementLookup<>(table.type().getName().toLowerCase(Locale.ROOT), table.rows(scenario), Ids::of);
    }

    /** All ids, in order. */
    public List<String> ids() {
        return all.stream().map(id).toList();
    }

    /** Whether an element has this id. */
    public boolean has(String wanted) {
        return all.stream().anyMatch(element -> id.apply(element).equals(wanted));
    }

    /** The element with this id; throws an IllegalArgumentException that lists the ids if there is none. */
    public T get(String wanted) {
        return all.stream()
                .filter(element -> id.apply(element).equals(wanted))
                .findFirst()
                .orElseThrow(() -> {
                    String some = String.join(
                            ", ", all.stream().limit(MOST_LISTED).map(id).toList());
                    return new IllegalArgumentException(
                            "there is no " + noun + " '" + wanted + "'; the " + noun + "s are " + some
                                    + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : ""));
                });
    }

    /** The element with this id, or all of them for an empty id or a star. */
    public List<T> matching(String pattern) {
        return pattern.isEmpty() || pattern.equals("*") && !has("*") ? all : List.of(get(pattern));
    }

    /** Adds an element; throws an IllegalArgumentException if its id is taken. */
    public void add(T element) {
        if (has(id.apply(element))) {
            throw new IllegalArgumentException("there is already a " + noun + " '" + id.apply(element) + "'");
        }
        all.add(element);
    }
}
