package org.haulberg.report.internal.map;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;

/** The network of a scenario together with what a variant adds to it, so that one map can show both. */
public final class JoinedNetwork {
    private JoinedNetwork() {}

    /** A copy of the baseline with the variant's other nodes, arcs, plants and markets. It serves only to be drawn. */
    public static Scenario of(Scenario baseline, Scenario variant) {
        Scenario joined = EcoreUtil.copy(baseline);
        Map<String, Node> nodes = new HashMap<>();
        joined.getNetwork().getNodes().forEach(node -> nodes.put(node.getId(), node));
        for (Node node : variant.getNetwork().getNodes()) {
            if (!nodes.containsKey(node.getId())) {
                nodes.put(node.getId(), EcoreUtil.copy(node));
                joined.getNetwork().getNodes().add(nodes.get(node.getId()));
            }
        }
        Set<String> arcs =
                baseline.getNetwork().getArcs().stream().map(Arc::getId).collect(Collectors.toSet());
        for (Arc arc : variant.getNetwork().getArcs()) {
            if (!arcs.contains(arc.getId())) {
                Arc added = EcoreUtil.copy(arc);
                added.setFrom(nodes.get(arc.getFrom().getId()));
                added.setTo(nodes.get(arc.getTo().getId()));
                joined.getNetwork().getArcs().add(added);
            }
        }
        variant.getPlants()
                .forEach(plant ->
                        ScenarioEdits.addPlant(joined, nodes.get(plant.getNode().getId())));
        Set<Node> markets = joined.getMarkets().stream().map(Market::getNode).collect(Collectors.toSet());
        variant.getMarkets().stream()
                .map(market -> nodes.get(market.getNode().getId()))
                .filter(node -> !markets.contains(node))
                .forEach(node -> ScenarioEdits.addMarket(joined, node));
        return joined;
    }
}
