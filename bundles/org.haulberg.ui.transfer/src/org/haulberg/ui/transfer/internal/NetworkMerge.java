package org.haulberg.ui.transfer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/** Lays a scenario over another network. What refers to a node or an arc stays if the new network has its like. */
final class NetworkMerge {
    private NetworkMerge() {}

    /** A copy of {@code base} on a copy of the network. Adds to {@code lines} what is kept and what goes. */
    static Scenario of(Scenario base, Network network, List<String> lines) {
        Scenario merged = EcoreUtil.copy(base);
        Network copy = EcoreUtil.copy(network);
        Map<String, Node> nodes = new HashMap<>();
        copy.getNodes().forEach(node -> nodes.put(node.getId(), node));
        Map<List<String>, Arc> arcs = new HashMap<>();
        copy.getArcs().forEach(arc -> arcs.put(key(arc), arc));
        List<EObject> lost = new ArrayList<>();
        merged.getPlants().forEach(plant -> move(plant, nodes.get(Ids.of(plant)), plant::setNode, lost));
        merged.getMarkets().forEach(market -> move(market, nodes.get(Ids.of(market)), market::setNode, lost));
        merged.getCarriers()
                .forEach(carrier -> carrier.getTariffs()
                        .forEach(tariff -> move(tariff, arcs.get(key(tariff.getArc())), tariff::setArc, lost)));
        for (Route route : merged.getNetwork().getRoutes()) {
            List<Node> stops = route.getStops().stream()
                    .map(stop -> nodes.get(stop.getId()))
                    .toList();
            if (stops.contains(null)) {
                lost.add(route);
            } else {
                Route moved = NetworkFactory.eINSTANCE.createRoute();
                moved.getStops().addAll(stops);
                copy.getRoutes().add(moved);
            }
        }
        lines.add("Replaces the open scenario's nodes and arcs, in one step that Undo takes back. All else stays"
                + (lost.isEmpty()
                        ? "."
                        : ", except what has no node or arc any more: "
                                + lost.stream().limit(10).map(Labels::of).collect(Collectors.joining(", "))
                                + (lost.size() > 10 ? " and " + (lost.size() - 10) + " more." : ".")));
        ScenarioEdits.delete(lost);
        merged.setNetwork(copy);
        return merged;
    }

    /** The default samples of each kind of which no real one would stay. */
    static SampleOptions missingSamples(Scenario base, Network network) {
        Set<String> ids = network.getNodes().stream().map(Node::getId).collect(Collectors.toSet());
        SampleOptions usual = SampleOptions.DEFAULT;
        return new SampleOptions(
                base.getPlants().stream().anyMatch(plant -> !plant.isSample() && ids.contains(Ids.of(plant)))
                        ? 0
                        : usual.plants(),
                base.getMarkets().stream().anyMatch(market -> !market.isSample() && ids.contains(Ids.of(market)))
                        ? 0
                        : usual.markets(),
                SampleOptions.missingFrom(base).carriers(),
                usual.seed());
    }

    private static <T> void move(EObject element, T target, Consumer<T> setter, List<EObject> lost) {
        if (target == null) {
            lost.add(element);
        } else {
            setter.accept(target);
        }
    }

    /** An imported arc's id may be a mere serial number, so its ends must match too. */
    private static List<String> key(Arc arc) {
        return arc == null ? List.of() : List.of(Ids.of(arc), Ids.of(arc.getFrom()), Ids.of(arc.getTo()));
    }
}
