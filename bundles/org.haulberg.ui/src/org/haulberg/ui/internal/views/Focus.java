package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.report.chart.Subset;
import org.haulberg.ui.session.ScenarioSession;

/** The ids of the selected elements that a result knows, by kind. An empty set stands for all of its kind. */
public record Focus(Set<String> plants, Set<String> markets, Set<String> carriers, Set<String> arcs) {
    /** Nothing is singled out. */
    public static final Focus ALL = new Focus(Set.of(), Set.of(), Set.of(), Set.of());

    /** Returns the session's selection or, if that says nothing about {@code game}, its lane. */
    static Focus of(ScenarioSession session, Game game) {
        Focus focus = of(session.selection(), game);
        if (focus.equals(ALL)) {
            session.lane().ifPresent(lane -> {
                add(focus.plants, game.plants(), lane.plant());
                add(focus.markets, game.markets(), lane.market());
            });
        }
        return focus;
    }

    /** Returns the focus on {@code elements}. A node stands for its plant and market, a row for its owner. */
    public static Focus of(List<? extends EObject> elements, Game game) {
        var focus =
                new Focus(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        elements.forEach(element -> focus.add(element, game));
        return focus;
    }

    /** Returns the focus for lanes, in which a node with both a plant and a market counts as the market. */
    public Focus onLanes() {
        var origins = new LinkedHashSet<>(plants);
        origins.removeAll(markets);
        return new Focus(origins, markets, carriers, arcs);
    }

    Subset subset() {
        return new Subset(plants, markets, carriers);
    }

    /** Names the focus in a few words; empty if there is none. */
    String describe() {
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

    private void add(EObject element, Game game) {
        if (element instanceof Node node) {
            add(plants, game.plants(), node.getId());
            add(markets, game.markets(), node.getId());
        } else if (element instanceof Plant plant && plant.getNode() != null) {
            add(plants, game.plants(), plant.getNode().getId());
        } else if (element instanceof Market market && market.getNode() != null) {
            add(markets, game.markets(), market.getNode().getId());
        } else if (element instanceof Carrier carrier) {
            add(carriers, game.carriers(), carrier.getId());
        } else if (element instanceof Arc arc) {
            add(arcs, game.arcs(), arc.getId());
        } else if (element instanceof Route route && !route.getStops().isEmpty()) {
            add(plants, game.plants(), route.getStops().get(0).getId());
            add(
                    markets,
                    game.markets(),
                    route.getStops().get(route.getStops().size() - 1).getId());
        } else if (element.eContainer() != null) {
            add(element.eContainer(), game);
        }
    }

    private static void add(Set<String> ids, Indexed known, String id) {
        if (known.indexOf(id) >= 0) {
            ids.add(id);
        }
    }
}
