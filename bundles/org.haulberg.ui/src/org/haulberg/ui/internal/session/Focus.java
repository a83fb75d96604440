package org.haulberg.ui.internal.session;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.report.chart.Subset;

/** The ids of the selected elements, by kind. An empty set stands for all of its kind. */
public record Focus(Set<String> plants, Set<String> markets, Set<String> carriers, Set<String> arcs) {
    /** Nothing is singled out. */
    public static final Focus ALL = new Focus(Set.of(), Set.of(), Set.of(), Set.of());

    /** Returns the focus on {@code elements}. A node stands for its plant and market, a row for its owner. */
    public static Focus of(List<? extends EObject> elements, Scenario scenario) {
        Focus focus = named(elements);
        focus.plants.retainAll(ids(scenario.getPlants().stream().map(Plant::getNode)));
        focus.markets.retainAll(ids(scenario.getMarkets().stream().map(Market::getNode)));
        return focus;
    }

    /** Returns the focus for lanes, in which a node with both a plant and a market counts as the market. */
    public Focus onLanes() {
        var origins = new LinkedHashSet<>(plants);
        origins.removeAll(markets);
        return new Focus(origins, markets, carriers, arcs);
    }

    /** Returns the part of the focus that a table has columns for. */
    public Focus on(Table table) {
        List<String> columns = table.columns().stream().map(Column::name).toList();
        return new Focus(
                columns.contains("plant") ? plants : Set.of(),
                columns.contains("market") ? markets : Set.of(),
                columns.contains("carrier") ? carriers : Set.of(),
                columns.contains("arc") ? arcs : Set.of());
    }

    /** Returns the focus for charts. */
    public Subset subset() {
        return new Subset(plants, markets, carriers);
    }

    /** Names the focus in a few words; empty if there is none. */
    public String describe() {
        var parts = new ArrayList<String>();
        describe(parts, "plant", plants);
        describe(parts, "market", markets);
        describe(parts, "carrier", carriers);
        describe(parts, "arc", arcs);
        return String.join(", ", parts);
    }

    private static void describe(List<String> parts, String noun, Set<String> ids) {
        if (!ids.isEmpty()) {
            parts.add(ids.size() == 1 ? noun + ' ' + ids.iterator().next() : ids.size() + " " + noun + 's');
        }
    }

    private static Set<String> ids(Stream<Node> nodes) {
        return nodes.filter(Objects::nonNull).map(Node::getId).collect(Collectors.toSet());
    }

    static Focus named(List<? extends EObject> elements) {
        var focus =
                new Focus(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        elements.forEach(focus::add);
        return focus;
    }

    Focus within(Game game) {
        return new Focus(
                known(plants, game.plants()),
                known(markets, game.markets()),
                known(carriers, game.carriers()),
                known(arcs, game.arcs()));
    }

    private static Set<String> known(Set<String> ids, Indexed all) {
        return ids.stream().filter(id -> all.indexOf(id) >= 0).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void add(EObject element) {
        if (element instanceof Node node) {
            add(plants, node);
            add(markets, node);
        } else if (element instanceof Plant plant) {
            add(plants, plant.getNode());
        } else if (element instanceof Market market) {
            add(markets, market.getNode());
        } else if (element instanceof Carrier carrier) {
            add(carriers, carrier.getId());
        } else if (element instanceof Arc arc) {
            add(arcs, arc.getId());
        } else if (element instanceof Route route && !route.getStops().isEmpty()) {
            add(plants, route.getStops().get(0));
            add(markets, route.getStops().get(route.getStops().size() - 1));
        } else if (element instanceof LaneCost || element instanceof SourcingShare) {
            element.eCrossReferences().forEach(this::add);
        } else if (element.eContainer() != null) {
            add(element.eContainer());
        }
    }

    private static void add(Set<String> ids, Node node) {
        add(ids, node == null ? null : node.getId());
    }

    private static void add(Set<String> ids, String id) {
        if (id != null && !id.isBlank()) {
            ids.add(id);
        }
    }
}
