package org.haulberg.io.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/**
 * Nodes for sample plants and markets. Plants go where much of the network can be reached, and markets where a plant
 * reaches them. Zones, the nodes that routes cannot pass through, come first.
 *
 * @param dearestLane the highest cost of a route from a plant to a market
 */
public record Sites(List<Node> plants, List<Node> markets, double dearestLane) {
    private static final int SPARE_CANDIDATES = 12;

    private record Step(Node node, double cost) {}

    public static Sites choose(Scenario scenario, int plantCount, int marketCount, Random random) {
        List<Node> nodes =
                new ArrayList<>(ScenarioOrder.sorted(scenario.getNetwork().getNodes()));
        Collections.shuffle(nodes, random);
        nodes.sort(Comparator.comparing(Node::isThrough));
        Map<Node, List<Step>> exits = exits(scenario.getNetwork());
        Set<Node> hasPlant =
                scenario.getPlants().stream().map(Plant::getNode).collect(Collectors.toCollection(HashSet::new));
        Set<Node> hasMarket =
                scenario.getMarkets().stream().map(Market::getNode).collect(Collectors.toCollection(HashSet::new));
        int wanted = Math.min(plantCount, Math.max(1, nodes.size() / 3));
        List<Step> candidates = nodes.stream()
                .filter(node -> !hasPlant.contains(node))
                .sorted(Comparator.comparing(node -> !exits.containsKey(node)))
                .limit(wanted == 0 ? 0 : wanted + SPARE_CANDIDATES)
                .map(node -> new Step(node, costsFrom(node, exits).size()))
                .toList();
        double widest = candidates.stream().mapToDouble(Step::cost).max().orElse(0);
        List<Node> plants = candidates.stream()
                .sorted(Comparator.comparing(candidate -> candidate.cost() < 0.8 * widest))
                .limit(wanted)
                .map(Step::node)
                .toList();
        hasPlant.addAll(plants);
        Map<Node, Double> dearest = new HashMap<>();
        hasPlant.forEach(
                plant -> costsFrom(plant, exits).forEach((node, cost) -> dearest.merge(node, cost, Math::max)));
        List<Node> markets = nodes.stream()
                .filter(node -> !hasMarket.contains(node) && dearest.containsKey(node))
                .sorted(Comparator.comparing(hasPlant::contains))
                .limit(marketCount)
                .toList();
        hasMarket.addAll(markets);
        return new Sites(
                ScenarioOrder.sorted(plants),
                ScenarioOrder.sorted(markets),
                hasMarket.stream()
                        .mapToDouble(node -> dearest.getOrDefault(node, 0.0))
                        .max()
                        .orElse(0));
    }

    private static Map<Node, List<Step>> exits(Network network) {
        Map<Node, List<Step>> exits = new HashMap<>();
        for (Arc arc : network.getArcs()) {
            exits.computeIfAbsent(arc.getFrom(), node -> new ArrayList<>())
                    .add(new Step(arc.getTo(), Math.max(0, arc.getCost())));
            if (arc.isTwoWay()) {
                exits.computeIfAbsent(arc.getTo(), node -> new ArrayList<>())
                        .add(new Step(arc.getFrom(), Math.max(0, arc.getCost())));
            }
        }
        return exits;
    }

    /** Dijkstra's method. The game's routing cannot be used, as there is no game before there are samples. */
    private static Map<Node, Double> costsFrom(Node start, Map<Node, List<Step>> exits) {
        Map<Node, Double> costs = new HashMap<>();
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        open.add(new Step(start, 0));
        while (!open.isEmpty()) {
            Step at = open.remove();
            if (at.node() != null
                    && costs.putIfAbsent(at.node(), at.cost()) == null
                    && (at.node() == start || at.node().isThrough())) {
                for (Step exit : exits.getOrDefault(at.node(), List.of())) {
                    if (!costs.containsKey(exit.node())) {
                        open.add(new Step(exit.node(), at.cost() + exit.cost()));
                    }
                }
            }
        }
        return costs;
    }
}
